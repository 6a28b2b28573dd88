// The tree that the scenes are played on. Each box is [left, top, width, height] in the page, and is above earlier ones.
export const widgets = {
  root: { box: [50, 50, 400, 300] },
  a: { box: [70, 70, 120, 100], parent: 'root', isFocusable: true },
  inner: { box: [130, 110, 50, 50], parent: 'a' },
  b: { box: [210, 70, 120, 100], parent: 'root', isFocusable: true },
  grip: { box: [70, 200, 100, 80], parent: 'root', isFocusable: true, captures: true },
  shy: { box: [210, 200, 100, 80], parent: 'root', isFocusable: true, cancelsPress: true },
  // The root clips a part of the first, and all of the second.
  edge: { box: [400, 200, 100, 80], parent: 'root' },
  beyond: { box: [520, 200, 60, 80], parent: 'root' },
};

/** HTML beside the tree. The overlay covers a part of `b`. */
export const neighbors = {
  overlay: { box: [290, 60, 80, 60], tag: 'div' },
  field: { box: [600, 50, 100, 30], tag: 'input' },
  frame: { box: [50, 380, 200, 80], tag: 'iframe' },
};

/** HTML inside an observed wrapper. The first three lie over `b`, and the last over `grip`. */
export const children = {
  button: { box: [215, 75, 60, 25], tag: 'button' },
  childField: { box: [215, 105, 60, 25], tag: 'input' },
  note: { box: [215, 135, 60, 25], tag: 'div' },
  tag: { box: [130, 205, 35, 25], tag: 'div' },
};

export const points = {
  root: [400, 320],
  a: [90, 90],
  inner: [150, 130],
  b: [300, 150],
  grip: [100, 240],
  shy: [250, 240],
  edge: [420, 240],
  pastEdge: [480, 240],
  beyond: [550, 240],
  overlay: [310, 90],
  field: [650, 65],
  frame: [100, 420],
  page: [750, 450],
  button: [240, 85],
  childField: [240, 115],
  note: [240, 145],
  tag: [145, 215],
};
