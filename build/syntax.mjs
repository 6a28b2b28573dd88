export const isFunction = (node) => /Function/.test(node.type);

/** Every node under `root`, itself included, with its ancestors. Names of properties are left out. */
export function walk(root) {
  const found = [];
  (function visit(node, ancestors) {
    found.push([node, ancestors]);
    const inner = [...ancestors, node];
    for (const field in node) {
      const value = node[field];
      if (typeof value !== 'object' || ((field === 'property' || field === 'key') && !node.computed)) continue;
      for (const child of Array.isArray(value) ? value : [value]) if (child?.type) visit(child, inner);
    }
  })(root, []);
  return found;
}
