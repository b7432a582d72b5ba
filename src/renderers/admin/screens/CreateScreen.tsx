"use client";

import type { ReactNode } from "react";
import { withValue } from "../../../base/withValue.js";
import { ProviderError } from "../../../data/providers/errors.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { queryFromParams } from "../../../data/queryUrl.js";
import { leafNamed } from "../../../data/records/leaves.js";
import type { Node } from "../../../schema/model/node.js";
import { useListPath } from "../parts/useCrumbs.js";
import { useCreate, type CreateOptions } from "../record/useCreate.js";
import { useResource } from "../resources/useResource.js";
import { splitPath } from "../routing/routes.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import { RecordForm } from "./RecordForm.js";
import { RecordPage } from "./RecordPage.js";

/** The references that a link has filled in, as "New order" on a customer's page does. */
function referencesIn(search: string, root: Node): DataRecord {
  let values: DataRecord = {};
  for (const [key, filter] of Object.entries(queryFromParams(search).filters ?? {})) {
    const leaf = leafNamed(root, key);
    if (filter.op !== "anyOf" || leaf?.node.kind !== "scalar" || !leaf.node.definition.isReference)
      continue;
    values = withValue(values, leaf.path, leaf.node.multiple ? filter.values : filter.values[0]);
  }
  return values;
}

function CreateOne(props: CreateOptions): ReactNode {
  const resource = useResource(props);
  const messages = useAdminMessages();
  const listPath = useListPath(resource);
  const { search } = splitPath(useAdmin().navigation.path);
  const defaultValues = {
    ...referencesIn(search, resource.createModel().full.root),
    ...props.defaultValues,
  };
  const { formProps, error, refetch, conflict, isSaving, isCreated } = useCreate({
    ...props,
    defaultValues,
  });
  const permissionError = resource.can("create")
    ? undefined
    : new ProviderError("forbidden", '"create" is not allowed.');
  return (
    <RecordPage
      isNarrow
      resource={resource}
      title={resource.createLabel}
      error={permissionError ?? error}
      onRetry={refetch}
    >
      {formProps && !permissionError && (
        <RecordForm
          scope={resource.scope}
          formProps={formProps}
          conflict={conflict}
          isSaving={isSaving}
          submitLabel={isCreated ? messages.save : messages.create}
          cancelPath={listPath}
        />
      )}
    </RecordPage>
  );
}

/** The form for a new record, empty or as a copy of another. */
export function CreateScreen(props: CreateOptions): ReactNode {
  return (
    <CreateOne
      key={JSON.stringify([props.resource, props.ancestorIds, props.parentId, props.copyOf])}
      {...props}
    />
  );
}
