const projects = ['jsdom', 'happy-dom'].map((environment) => ({
  test: { name: environment, environment, testTimeout: 120_000 },
}));

export default { test: { projects } };
