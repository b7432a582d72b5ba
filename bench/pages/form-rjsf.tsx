import Form from "@rjsf/core";
import validator from "@rjsf/validator-ajv8";
import { makeFields, toSchema } from "../fixtures/formFields.ts";
import { offer, params } from "../fixtures/offer.ts";

const schema = toSchema(makeFields(Number(params.get("fields"))));

offer(<Form schema={schema} validator={validator} liveValidate="onChange" showErrorList={false} />);
