import type { SchemaFormProps } from "formtable";
import type { Resource } from "formtable/admin";
import type { DataProvider, DataRecord } from "formtable/data";

export type OptionSources = NonNullable<SchemaFormProps["optionSources"]>;

const perPage = 25;

function sourceFor(
  { name, identifier = "id" }: Resource,
  provider: Required<DataProvider>,
): OptionSources[string] {
  function toOption(record: DataRecord): { label: string; value: unknown } {
    const text = [record.name, record.title, ...Object.values(record)].find(
      (value) => typeof value === "string",
    );
    return { label: text ?? String(record[identifier]), value: record[identifier] };
  }
  return {
    async load({ search, page, signal }) {
      const { rows, total } = await provider.list(
        name,
        { search, page, perPage },
        { identifier, signal },
      );
      return { options: rows.map(toOption), hasMore: page * perPage < total };
    },
    async lookup({ values, signal }) {
      const records = await provider.getMany(name, values.map(String), { identifier, signal });
      return records.map(toOption);
    },
  };
}

/** Lets a lone form or table show references to other resources, as the admin does by itself. */
export function optionSourcesOf(
  resources: readonly Resource[],
  provider: Required<DataProvider>,
): OptionSources {
  return Object.fromEntries(resources.map((one) => [one.name, sourceFor(one, provider)]));
}
