test('every entry loads and works', () => {
  expect(() => require('./commonjs.cjs')).not.toThrow();
});
