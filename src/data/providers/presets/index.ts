import { django } from "./django.js";
import { fastApi } from "./fastApi.js";
import { jsonApi } from "./jsonApi.js";
import { jsonServer0, jsonServer1 } from "./jsonServer.js";
import { laravel } from "./laravel.js";
import type { Preset } from "./preset.js";
import { spring } from "./spring.js";
import { strapi } from "./strapi.js";

export type PresetName =
  | "django"
  | "fastapi"
  | "json-server-0"
  | "json-server-1"
  | "laravel"
  | "spring"
  | "strapi"
  | "jsonapi";

const presets: Record<PresetName, () => Preset> = {
  django: () => django,
  fastapi: () => fastApi,
  "json-server-0": () => jsonServer0,
  "json-server-1": () => jsonServer1,
  laravel: () => laravel,
  spring: () => spring,
  strapi: () => strapi,
  jsonapi: jsonApi,
};

/** The preset for one provider, since a preset may remember what it has read. */
export function createPreset(name: PresetName): Preset {
  if (Object.hasOwn(presets, name)) return presets[name]();
  throw new Error(
    `${JSON.stringify(name)} is not a preset. There are: ${Object.keys(presets).join(", ")}.`,
  );
}
