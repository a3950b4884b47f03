/** Options for `this.resolve`. Rollup's CommonJS plugin loads all it resolves, but for a require. */
export const WITHOUT_LOADING = { custom: { 'node-resolve': { isRequire: true } } };
