// @vitest-environment node
import { relative, resolve } from "node:path";
import { API, SignatureKind, SymbolFlags } from "typescript/sync";
import { afterAll, expect, test } from "vitest";
import { entryPoints } from "../../scripts/entry-points.ts";

const api = new API({ cwd: process.cwd() });
afterAll(() => api.close());
const snapshot = api.createSnapshot({ openProjects: [resolve("tsconfig.build.json")] });
const [{ program, checker }] = snapshot.getProjects();

const membersOfUnion = (type) => (type.isUnionType() ? type.getTypes() : [type]);

/** The types that hold an export's props, options or settings. */
function typesOf(exported) {
  const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (symbol.name === "PartProps") {
    const parts = checker.getDeclaredTypeOfSymbol(symbol);
    return [
      parts,
      ...checker.getPropertiesOfType(parts).map((one) => checker.getTypeOfSymbol(one)),
    ];
  }
  if (!(symbol.flags & SymbolFlags.Value)) {
    const isListOfProps = /(Props|Options|Config|Handle|State|Hints|Resource|HeaderCell)$/;
    return isListOfProps.test(symbol.name) ? [checker.getDeclaredTypeOfSymbol(symbol)] : [];
  }

  const isComponent = /^[A-Z]/.test(symbol.name);
  return checker
    .getSignaturesOfType(checker.getTypeOfSymbol(symbol), SignatureKind.Call)
    .flatMap((signature) => signature.getParameters())
    .filter(({ name }) => isComponent || name === "options")
    .map((parameter) => checker.getTypeOfSymbol(parameter));
}

/** Where the package declares a property. Those of React and the DOM are not ours to document. */
function fileOf({ declarations }) {
  const files = declarations.map(({ path }) => relative(".", path));
  return files.every((file) => file.startsWith("src")) ? files[0] : undefined;
}

function hasDocs(property) {
  const tags = checker.getJsDocTagsOfSymbol(property);
  return tags.length > 0 || checker.getDocumentationCommentOfSymbol(property) !== "";
}

test.each(Object.entries(entryPoints))("every prop and setting of %s has hover docs", (_, file) => {
  const properties = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .flatMap(typesOf)
    .flatMap(membersOfUnion)
    // These are only where type parameters are inferred from. No editor shows them.
    .filter((type) => !type.isConditionalType())
    .flatMap((type) => checker.getPropertiesOfType(type))
    .filter(fileOf);
  expect(properties.length).toBeGreaterThan(0);
  const missing = properties.filter((one) => !hasDocs(one));
  expect([...new Set(missing.map((one) => `${fileOf(one)}: ${one.name}`))]).toEqual([]);
});
