declare module "virtual:zod-runner" {
  /** The bundled text of worker/main.ts. */
  const code: string;
  export default code;
}
