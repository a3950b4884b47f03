/**
 * What `require()` gives for an entry of the package, as its export named "module.exports": the
 * plugin's function, which also has the module's two exports.
 */
export function toCommonJsExport<T extends object>(pagewright: T): T {
  return Object.assign(pagewright, { default: pagewright, pagewright });
}
