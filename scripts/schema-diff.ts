import { readFile } from "node:fs/promises";
import path from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
  type SqlQuery,
  type SqlResultSet,
} from "@prisma/driver-adapter-utils";
import type { SchemaEngine } from "@prisma/schema-engine-wasm";
import pg from "pg";
import { INSTALL_FOLDER } from "../lib/platform/install-folder.ts";

// Prisma's native schema engine is a download from outside the registry, so this uses its WebAssembly build.

const { CHAR, TEXT } = pg.types.builtins;
const NAME = 19;
const CHAR_ARRAY = 1002;
const NAME_ARRAY = 1003;
const TEXT_ARRAY = 1009;

/** Types of Postgres's own catalogue that Prisma's adapter refuses, and what each can be read as. */
const STAND_INS = new Map<number, number>([
  [CHAR, TEXT],
  [NAME, TEXT],
  [CHAR_ARRAY, TEXT_ARRAY],
  [NAME_ARRAY, TEXT_ARRAY],
]);

interface EngineBindings {
  SchemaEngine: typeof SchemaEngine;
  __wbg_set_wasm(exports: WebAssembly.Exports): void;
}

let loaded: Promise<typeof SchemaEngine> | undefined;

async function loadEngine(): Promise<typeof SchemaEngine> {
  const folder = path.join(INSTALL_FOLDER, "node_modules", "@prisma", "schema-engine-wasm");
  const bindings: object = await import("@prisma/schema-engine-wasm/schema_engine_bg");
  const { instance } = await WebAssembly.instantiate(
    await readFile(path.join(folder, "schema_engine_bg.wasm")),
    {
      "./schema_engine_bg.js": bindings as WebAssembly.ModuleImports,
    },
  );
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  (bindings as EngineBindings).__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return (bindings as EngineBindings).SchemaEngine;
}

function standIn(type: number): number {
  return STAND_INS.get(type) ?? type;
}

/** Prisma's adapter, able to read the catalogue. */
class CatalogueAdapter extends PrismaPg {
  /** The true column types of each result, found again by its rows. */
  private readonly columnTypes: WeakMap<object, number[]> = new WeakMap();

  constructor(pool: pg.Pool) {
    super(pool);
    const query = pool.query.bind(pool);
    Object.assign(pool, {
      query: async (config: pg.QueryConfig): Promise<pg.QueryResult> => {
        const parsers = config.types ?? pg.types;
        const types = { getTypeParser: (type: number): unknown => parsers.getTypeParser(standIn(type)) };
        const result = await query({ ...config, types });
        this.columnTypes.set(
          result.rows,
          result.fields.map((field) => field.dataTypeID),
        );
        for (const field of result.fields) field.dataTypeID = standIn(field.dataTypeID);
        return result;
      },
    });
  }

  override async connect(): ReturnType<PrismaPg["connect"]> {
    const adapter = await super.connect();
    const queryRaw: SqlDriverAdapter["queryRaw"] = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (query: SqlQuery): Promise<SqlResultSet> => {
      const result = await queryRaw(query);
      this.columnTypes.get(result.rows)?.forEach((type, column) => {
        if (type === CHAR) result.columnTypes[column] = ColumnTypeEnum.Character;
      });
      return result;
    };
    return adapter;
  }
}

/** The SQL that would make the database match prisma/schema.prisma, or null if it does already. */
export async function schemaDiff(url: string): Promise<string | null> {
  const content = await readFile(path.join(INSTALL_FOLDER, "prisma", "schema.prisma"), "utf8");
  const files = [{ path: "schema.prisma", content }];
  const Engine = await (loaded ??= loadEngine());
  const pool = new pg.Pool({ connectionString: url });
  try {
    const engine = await Engine.new(
      { datamodels: [["schema.prisma", content]] },
      () => {},
      bindMigrationAwareSqlAdapterFactory(new CatalogueAdapter(pool)),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", configDir: ".", files },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? null : `${stdout?.trim()}\n`;
  } finally {
    await pool.end();
  }
}
