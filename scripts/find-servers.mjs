import { spawnSync } from "node:child_process";
import { installPackages } from "./system-packages.mjs";

/** Debian's packages are for its own Python, which needn't be the first on PATH. */
export const python = process.env.PYTHON ?? "/usr/bin/python3";

const packages = {
  rest_framework: "python3-djangorestframework",
  drf_spectacular: "python3-djangorestframework-spectacular",
  django_filters: "python3-django-filters",
  fastapi: "python3-fastapi",
  uvicorn: "python3-uvicorn",
};

function isInstalled(module) {
  const check = `import importlib.util, sys; sys.exit(not importlib.util.find_spec("${module}"))`;
  return spawnSync(python, ["-c", check]).status === 0;
}

if (process.argv.includes("--install")) {
  const missing = Object.keys(packages).filter((module) => !isInstalled(module));
  if (missing.length > 0) {
    installPackages(
      ["--no-install-recommends", ...missing.map((module) => packages[module])],
      `Could not install ${missing.join(", ")}. Install them for a Python, and name it in PYTHON.`,
    );
  }
}
