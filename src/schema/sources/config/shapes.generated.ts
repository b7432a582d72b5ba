// Written from scripts/config-format.ts by `npm run generate`.
// Checking a config against these spares every bundle Zod's runtime.
import type { Schema } from "../json/keywords.js";

type Shapes = Readonly<Record<string, Schema>>;

export const hints: Shapes = {
  label: { type: "string" },
  help: { type: "string" },
  richText: { type: "boolean" },
  tooltip: { type: "string" },
  placeholder: { type: "string" },
  autoComplete: { type: "string" },
  size: { type: "string", enum: ["xs", "s", "m", "l"] },
  qualifierStart: { type: "string" },
  qualifierEnd: { type: "string" },
  span: { type: "integer", minimum: 1, maximum: 12 },
  readOnly: { type: "boolean" },
  writeOnly: { type: "boolean" },
  min: { type: ["number", "string"] },
  max: { type: ["number", "string"] },
  step: { type: "number", exclusiveMinimum: 0 },
  length: { type: "integer", minimum: 1, maximum: 9007199254740991 },
  mask: { type: "string" },
  prefix: { type: "string" },
  pin: { type: "boolean" },
  align: { type: "string", enum: ["left", "center", "right"] },
  extent: { type: "string", enum: ["low", "mid", "high"] },
  trim: { type: "boolean" },
  currency: { type: "string" },
  country: { type: "string" },
  timezone: { type: "string" },
  offset: { type: "string" },
  nativePicker: { type: "boolean" },
  options: {
    readOnly: true,
    type: "array",
    items: {
      anyOf: [
        {
          type: "object",
          properties: {
            label: { type: "string" },
            value: {},
            id: { type: ["string", "number"] },
            tone: { type: "string", enum: ["neutral", "accent", "success", "warning", "danger"] },
            record: { type: "object", propertyNames: { type: "string" }, additionalProperties: {} },
          },
          required: ["label", "value"],
          additionalProperties: false,
        },
        {
          type: "object",
          properties: {
            optgroup: { type: "string" },
            options: {
              readOnly: true,
              type: "array",
              items: {
                anyOf: [
                  {
                    type: "object",
                    properties: {
                      label: { type: "string" },
                      value: {},
                      id: { type: ["string", "number"] },
                      tone: {
                        type: "string",
                        enum: ["neutral", "accent", "success", "warning", "danger"],
                      },
                      record: {
                        type: "object",
                        propertyNames: { type: "string" },
                        additionalProperties: {},
                      },
                    },
                    required: ["label", "value"],
                    additionalProperties: false,
                  },
                  { type: "string" },
                  { type: "number" },
                ],
              },
            },
          },
          required: ["optgroup", "options"],
          additionalProperties: false,
        },
        { type: "string" },
        { type: "number" },
      ],
    },
  },
  emptyLabel: { type: "string" },
  source: { type: "string" },
  dependsOn: { readOnly: true, type: "array", items: { type: "string" } },
  resource: { type: "string" },
  accept: { type: "string" },
  maxSize: { type: "number", exclusiveMinimum: 0 },
  maxFiles: { type: "number", exclusiveMinimum: 0 },
  multiple: { type: "boolean" },
  iconOnly: { type: "boolean" },
  as: { type: "string", enum: ["file", "dataUrl", "upload", "date"] },
  visibleWhen: { type: "string" },
  requiredWhen: { type: "string" },
  readOnlyWhen: { type: "string" },
  computed: { type: "string" },
  defaultFrom: { type: "string" },
  rules: {
    readOnly: true,
    type: "array",
    items: {
      type: "object",
      properties: {
        assert: { type: "string" },
        message: { type: "string" },
        field: { type: "string" },
      },
      required: ["assert", "message"],
      additionalProperties: false,
    },
  },
  check: { type: "string" },
  message: {
    anyOf: [
      { type: "string" },
      {
        type: "object",
        propertyNames: { type: "string" },
        additionalProperties: { type: "string" },
      },
    ],
  },
  layout: {
    type: "object",
    properties: {
      type: { type: "string", enum: ["sections", "tabs", "wizard"] },
      sections: {
        readOnly: true,
        minItems: 1,
        type: "array",
        items: {
          type: "object",
          properties: {
            title: { type: "string" },
            description: { type: "string" },
            fields: { readOnly: true, type: "array", items: { type: "string" } },
          },
          required: ["title", "fields"],
          additionalProperties: false,
        },
      },
    },
    required: ["type", "sections"],
    additionalProperties: false,
  },
  display: { type: "string", enum: ["cards", "table"] },
  addLabel: { type: "string" },
  canAdd: { type: "boolean" },
  canRemove: { type: "boolean" },
  canMove: { type: "boolean" },
  canDuplicate: { type: "boolean" },
  collapsible: { type: "boolean" },
  collapsed: { type: "boolean" },
  order: { readOnly: true, type: "array", items: { type: "string" } },
  columns: {
    readOnly: true,
    type: "array",
    items: {
      anyOf: [
        { type: "string" },
        {
          type: "object",
          properties: {
            key: { type: "string" },
            label: { type: "string" },
            width: { type: "number", exclusiveMinimum: 0 },
            pin: { type: "string", enum: ["left", "right"] },
            sortable: { type: "boolean" },
            hidden: { type: "boolean" },
            total: { type: "string", enum: ["sum", "average", "min", "max", "count"] },
          },
          required: ["key"],
          additionalProperties: false,
        },
      ],
    },
  },
  widget: { type: "string" },
  fieldType: { type: "string" },
};

export const item: Shapes = {
  type: { type: "string" },
  required: { type: "boolean" },
  nullable: { type: "boolean" },
  default: {},
  const: {},
  minLength: { type: "integer", minimum: 0, maximum: 9007199254740991 },
  maxLength: { type: "integer", minimum: 0, maximum: 9007199254740991 },
  pattern: { type: "string" },
  name: { type: "string" },
  fields: { readOnly: true, type: "array", items: {} },
  of: {},
};

export const config: Shapes = {
  $schema: { type: "string" },
  version: { type: "number", const: 1 },
  title: { type: "string" },
  description: { type: "string" },
  fields: { readOnly: true, type: "array", items: {} },
};
