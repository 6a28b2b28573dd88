// Seeded randomness, in ES5.
/* exported createRandom */
function createRandom(seed) {
  var state = seed % 2147483647;
  function below(limit) {
    state = (state * 48271) % 2147483647;
    return Math.floor(state / 256) % limit;
  }
  // The first values follow the seed too closely.
  for (var skipped = 0; skipped < 4; skipped++) below(2);
  return {
    below: below,
    chance: function (percent) {
      return below(100) < percent;
    },
    pick: function (items) {
      return items[below(items.length)];
    }
  };
}
