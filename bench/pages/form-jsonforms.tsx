import { JsonForms } from "@jsonforms/react";
import { vanillaCells, vanillaRenderers } from "@jsonforms/vanilla-renderers";
import { makeFields, toSchema } from "../fixtures/formFields.ts";
import { offer, params } from "../fixtures/offer.ts";

const schema = toSchema(makeFields(Number(params.get("fields"))));

offer(<JsonForms schema={schema} data={{}} renderers={vanillaRenderers} cells={vanillaCells} />);
