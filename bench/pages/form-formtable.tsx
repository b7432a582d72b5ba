import "formtable/styles.css";
import { SchemaForm } from "formtable";
import { makeFields, toSchema } from "../fixtures/formFields.ts";
import { offer, params } from "../fixtures/offer.ts";

const schema = toSchema(makeFields(Number(params.get("fields"))));

offer(<SchemaForm schema={schema} validateOn="changing" />);
