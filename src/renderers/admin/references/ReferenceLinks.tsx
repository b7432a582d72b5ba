"use client";

import { useQuery } from "@tanstack/react-query";
import { Fragment, useMemo, type ReactNode } from "react";
import { isId, type Id } from "../../../data/providers/provider.js";
import { bind, type Bound } from "../resources/bind.js";
import { useBinding } from "../resources/useResource.js";
import { AdminLink } from "../routing/Link.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import { referenceQuery } from "./referenceQuery.js";

function ReferenceLink({ resource, id }: { resource: Bound; id: Id }): ReactNode {
  const { data } = useQuery(referenceQuery(resource, id), useAdmin().client);
  const messages = useAdminMessages();
  if (!data || !resource.can("show", data)) {
    const bare = typeof id === "number" ? messages.recordById(String(id)) : id;
    return (
      <span className="ft-admin-muted">{data === null ? messages.missingRecord(bare) : bare}</span>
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
