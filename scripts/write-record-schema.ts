import { recordJsonSchema } from "./record-schema.ts";
import { saveJson } from "./save-json.ts";

await saveJson("docs/record.schema.json", recordJsonSchema());
