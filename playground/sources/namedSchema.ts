const defaultExport = /^[ \t]*export default /m;
const defaultName = /^[ \t]*export default ([\w$]+);?[ \t]*$(?!\s*\.)/m;
const constants = /^(?:export )?(?:const|let|var) ([\w$]+)/gm;
const bareExpression = /^(?=z\s*\.)/m;

/**
 * Zod source as a module that keeps its schema under a name, on the same lines as before. The
 * schema is the default export, else the last constant, else a bare `z.…` expression.
 */
export function namedSchema(source: string): { code: string; name: string } | undefined {
  const exported = defaultName.exec(source)?.[1];
  if (exported !== undefined) return { code: source.replace(defaultName, ""), name: exported };

  const names = Array.from(source.matchAll(constants), (match) => match[1]);
  const last = names.at(-1);
  const start = defaultExport.test(source) ? defaultExport : bareExpression;
  if (start === bareExpression && last !== undefined) return { code: source, name: last };
  if (!start.test(source)) return undefined;
  const name = names.includes("schema") ? "formSchema" : "schema";
  return { code: source.replace(start, `const ${name} = `), name };
}
