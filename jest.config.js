// Tests are plain JavaScript and run against the build in dist/.
export default {
  roots: ['<rootDir>/test', '<rootDir>/docs'],
  testMatch: ['**/*.test.js'],
  transform: {},
  testTimeout: 120_000,
  maxWorkers: 2,
};
