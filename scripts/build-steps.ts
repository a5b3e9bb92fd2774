import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { INSTALL_FOLDER } from "../lib/platform/install-folder.ts";

interface Step {
  announcement: string;
  inputs: string[];
  /** The folder that the step fills. It also holds the digest of the inputs it was made from. */
  output: string;
  run(): void;
}

const COMMON_INPUTS = ["package.json", "package-lock.json", "scripts/build-steps.ts"];

function inProject(...names: string[]): string {
  return path.join(INSTALL_FOLDER, ...names);
}

function filesUnder(target: string): string[] {
  if (!existsSync(target)) return [];
  if (!statSync(target).isDirectory()) return [target];
  return readdirSync(target)
    .sort()
    .flatMap((name) => filesUnder(path.join(target, name)));
}

function digestOf(inputs: string[]): string {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap((input) => filesUnder(inProject(input)))) {
    const content = readFileSync(file);
    hash.update(`${path.relative(INSTALL_FOLDER, file)}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}

/** Shows the tool's output only if it fails. */
function runTool(script: string, args: string[], env: Record<string, string> = {}): void {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [inProject("node_modules", script), ...args],
    {
      cwd: INSTALL_FOLDER,
      env: { ...process.env, ...env },
      encoding: "utf8",
      maxBuffer: Infinity,
    },
  );
  if (status === 0) return;
  console.error(`${stdout}${stderr}\nThe build failed.`);
  process.exit(1);
}

/**
 * Turbopack imports each unbundled package through a link such as .next/node_modules/pg-1a2b…, and
 * `npm pack` drops links. They are all direct dependencies, so their plain names resolve wherever we are.
 */
function importExternalsByName(): void {
  const links = inProject(".next", "node_modules");
  if (!existsSync(links)) return;
  const aliases = readdirSync(links).flatMap((name) =>
    name.startsWith("@") ? readdirSync(path.join(links, name)).map((inner) => `${name}/${inner}`) : [name],
  );
  for (const file of filesUnder(inProject(".next", "server")).filter((name) => name.endsWith(".js"))) {
    const built = readFileSync(file, "utf8");
    let code = built;
    for (const alias of aliases)
      code = code.replaceAll(`"${alias}`, `"${alias.replace(/-[0-9a-f]{16}$/, "")}`);
    if (code !== built) writeFileSync(file, code);
  }
  rmSync(links, { recursive: true });
}

export const databaseClient: Step = {
  announcement: "Generating the database client…",
  inputs: ["prisma/schema.prisma"],
  output: "lib/platform/generated",
  run(): void {
    runTool("prisma/build/index.js", ["generate"], {
      // Generating never runs the schema engine, but downloads it unless this names some existing file.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: "1",
    });
  },
};

export const library: Step = {
  announcement: "Building the command line and the library…",
  inputs: ["lib", "tsconfig.json", "tsconfig.build.json"],
  output: "dist",
  run(): void {
    rmSync(inProject("dist"), { recursive: true, force: true });
    runTool("typescript/bin/tsc", ["--project", "tsconfig.build.json"]);
    chmodSync(inProject("dist", "cli", "main.js"), 0o755);
  },
};

export const webApp: Step = {
  announcement: "Building the web app…",
  inputs: ["app", "lib", "public", "proxy.ts", "next.config.js", "postcss.config.js", "tsconfig.json"],
  output: ".next",
  run(): void {
    runTool("next/dist/bin/next", ["build"], { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" });
    importExternalsByName();
  },
};

export function runIfStale(step: Step): void {
  const stamp = inProject(step.output, ".inputs-digest");
  const digest = digestOf([...COMMON_INPUTS, ...step.inputs]);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  // On standard error, because `npm pack` builds too and its standard output is the tarball's name.
  console.error(step.announcement);
  rmSync(stamp, { force: true });
  step.run();
  writeFileSync(stamp, digest);
}
