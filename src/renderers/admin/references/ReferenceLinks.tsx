"use client";

import { useQuery } from "@tanstack/react-query";
import { Fragment, useMemo, type ReactNode } from "react";
import { isId, type Id } from "../../../data/providers/provider.js";
import { bind, type Bound } from "../resources/bind.js";
import { useBinding } from "../resources/useResource.js";
import { AdminLink } from "../routing/Link.js";
import { useAdmin } from "../state/context.js";
import { referenceQuery } from "./referenceQuery.js";

function ReferenceLink({ resource, id }: { resource: Bound; id: Id }): ReactNode {
  const { data, isPending } = useQuery(referenceQuery(resource, id), useAdmin().client);
  if (!data || !resource.can("show", data)) {
    return (
      <span className="ft-admin-muted" data-loading={isPending || undefined}>
        {resource.labelOf({ [resource.identifier]: id })}
      </span>
    );
  }
  return <AdminLink to={resource.pathOf("show", id)}>{resource.labelOf(data)}</AdminLink>;
}

/** The labels of the records that an id, or a list of ids, refers to. */
export function ReferenceLinks({ target, value }: { target: string; value: unknown }): ReactNode {
  const binding = useBinding();
  const resource = useMemo(() => bind(binding, { resource: target }), [binding, target]);
  return [value]
    .flat()
    .filter(isId)
    .map((id, index) => (
      <Fragment key={index}>
        {index > 0 && ", "}
        {resource?.can("show") ? <ReferenceLink resource={resource} id={id} /> : id}
      </Fragment>
    ));
}
