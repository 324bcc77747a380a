export default { outputDir: '../../build/git-tests', timeout: 30 * 60_000 };
