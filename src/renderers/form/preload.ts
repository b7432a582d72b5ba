"use client";

import { examine } from "../../schema/validation/examine.js";
import { validator } from "../../schema/validation/validator.js";
import * as loaded from "./extras.js";
import { extras } from "./onDemand.js";

// The package says that its modules have no side effects, so bundlers leave this one out and the
// code is loaded on demand. Where nothing is bundled, as in Node, it is all here from the start:
// a server's markup is whole, and a test finds its inputs at once.
extras.provide(loaded);
validator.provide({ examine });
