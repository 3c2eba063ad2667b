import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Forbids the syntax that Bundle.java cannot join. */
const UNBUNDLED = [
  "ImportDefaultSpecifier",
  "ImportNamespaceSpecifier",
  "ExportDefaultDeclaration",
  "ExportAllDeclaration",
  "ExportSpecifier",
];

export default defineConfig(
  { ignores: ["target"] },
  js.configs.recommended,
  {
    files: ["src/main/**/*.{js,ts}"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { globals: globals.browser, parserOptions: { projectService: true } },
    rules: {
      "no-restricted-syntax": ["error", ...UNBUNDLED],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["src/test/**/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
);
