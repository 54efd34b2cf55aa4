const millrace = require("@millrace/compiler/webpack").default;
const webpack = require("webpack");

const config = {
  mode: "production",
  target: "node",
  entry: "./src/main.js",
  output: { path: `${__dirname}/out/webpack`, filename: "main.cjs" },
  devtool: "source-map",
  // The minifier maps a function that it has inlined to its caller, with the compiler or without.
  optimization: { minimize: false },
  module: { rules: [{ test: /\.tsx?$/, loader: "esbuild-loader" }] },
  plugins: [millrace({ report: true })],
};

webpack(config, (error, stats) => {
  if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(String(stats));
});
