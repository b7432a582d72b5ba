import type { Path } from "../../../base/path.js";
import type { Scope } from "../../../schema/expressions/evaluate.js";
import type { Node } from "../../../schema/model/node.js";
import type { FieldPayload, Role } from "../payload/PayloadInput.js";

/** Where a field is. Its parent sets this on each sync. */
export interface Position {
  role: Role;
  /** The role to go back to when the condition that declares the field no longer holds. */
  readonly firstRole: Role;
  /** The node before the field's own conditions are applied. */
  declared: Node;
  key: string | number;
  /** The key under which react-hook-form holds the value. A renamed map entry keeps its first. */
  formKey: string | number;
  /** The whole name in react-hook-form. */
  name: string;
  label: string;
  /** Among the parent's fields, hidden ones included. */
  index: number;
  isRequired: boolean;
}

/** Where a field's value came from. It is set when the field is created or given its default. */
export interface Origin {
  loaded: unknown;
  loadedKey: string | number;
  /** It is in no loaded record, so the schema's defaults apply. */
  isNew: boolean;
  needsDefault: boolean;
  /** The default that was filled in. An edit clears this. */
  appliedDefault: unknown;
  /** Set when a condition has just given the field another default. */
  oldDefault: { value: unknown } | undefined;
}

/** What the user did, besides changing the value. The store's edits set this. */
export interface Interaction {
  /** For an object that starts as an "Add" button. */
  isOpen: boolean;
  branch: number | undefined;
  isBranchPicked: boolean;
  /** A branch's value while another is picked. */
  stashedValue: unknown;
  /** The open tab or step. */
  section: number;
  /** If such a field is hidden now, it was the user who hid it. */
  wasVisibleOrEdited: boolean;
  /** The user has edited it, or something in it. */
  isEdited: boolean;
  /** It had no value before the first edit. */
  wasEmpty: boolean;
  /** Undefined until the user or an error has opened or closed it. */
  isCollapsed: boolean | undefined;
  /** The text that can't be read, for when its input is hidden and then shown again. */
  unreadableText: string | undefined;
  /** Why the text in the input can't be read as a value. */
  parseError: string | undefined;
  /** Counts the times that the input was told to drop its text. */
  resetCount: number;
}

/** What the schema's conditions and expressions give. `applyConditions` sets this. */
export interface Conditions {
  /** The declared object with the conditions applied that `refinedFor` meets. */
  refinedNode: Node | undefined;
  refinedFor: unknown;
  isHidden: boolean;
  isRequired: boolean;
  isReadOnly: boolean;
  computed: { value: unknown } | undefined;
  /** The last result of its `defaultFrom`. */
  suggested: { value: unknown } | undefined;
  /** The values of the fields that its options depend on. */
  params: Record<string, unknown> | undefined;
  /** The choice that a change of `params` cleared, in case they change back. */
  clearedChoice: { params: unknown; value: unknown } | undefined;
  /** The outermost object that its expressions may read, once an edit has asked. */
  outermostRead: FieldState | undefined;
  cache: Map<string, { inputs: unknown[]; result: unknown }> | undefined;
}

/** What the last sync with the form's values gave. */
export interface Synced extends FieldPayload {
  node: Node;
  /** The last walk over the whole tree in which it was on screen. */
  round: number;
  /** It is drawn as one input. */
  isLeaf: boolean;
  /** Its own input can't hold the value, so that is edited as text. */
  isRaw: boolean;
  isClosable: boolean;
  keyError: "missing" | "taken" | undefined;
  /** Those on screen. */
  children: readonly FieldState[];
  /** An object's children, with the hidden ones. */
  members: readonly FieldState[];
  /** Every child that an object or a union has had, by `formKey` or branch. */
  known: Map<string | number, FieldState> | undefined;
  rows: FieldState[] | undefined;
  /** Keys of the value that the schema doesn't declare. They are sent back as they are. */
  unknownKeys: readonly string[];
  /** The value on screen, before the rules for empty values make a payload of it. */
  content: unknown;
}

/** One run of a function from the form's `checks`. */
export interface Check {
  value: unknown;
  cancel: () => void;
  /** Starts the check if it is still waiting, and resolves once it has an answer. */
  finish: () => Promise<void>;
  isPending: boolean;
  /** The function threw, so it is to be tried again. */
  hasFailed?: boolean;
  /** The whole form's value, if the check read it. Its answer holds for that value only. */
  valuesRead?: unknown;
  message?: string;
}

/** An error in the shape that react-hook-form holds. The schema's have the type `""`. */
export interface HeldError {
  type?: string | number;
  message?: string;
}

/** Validation sets this. */
export interface Validity {
  /** The schema's errors show for this field. */
  isValidated: boolean;
  /** The app cleared its error, so none shows until it is edited or validated in full. */
  isDismissed: boolean;
  /** The user has left the input, so its text is no longer half typed. */
  showsParseError: boolean;
  /** As react-hook-form holds it. It is kept here too, so that it moves with its row. */
  error: HeldError | undefined;
  check: Check | undefined;
}

export const noChildren: readonly FieldState[] = [];
const noKeys: readonly string[] = [];

/** The state of one position in the form, apart from its value, which react-hook-form holds. */
export class FieldState {
  /** Its key in React, and the stem of its elements' ids. */
  id: number;
  readonly parent: FieldState | undefined;
  readonly depth: number;
  readonly position: Position;
  readonly origin: Origin = {
    loaded: undefined,
    loadedKey: "",
    isNew: false,
    needsDefault: false,
    appliedDefault: undefined,
    oldDefault: undefined,
  };
  readonly interaction: Interaction = {
    isOpen: false,
    branch: undefined,
    isBranchPicked: false,
    stashedValue: undefined,
    section: 0,
    wasVisibleOrEdited: false,
    isEdited: false,
    wasEmpty: false,
    isCollapsed: undefined,
    unreadableText: undefined,
    parseError: undefined,
    resetCount: 0,
  };
  readonly conditions: Conditions = {
    refinedNode: undefined,
    refinedFor: undefined,
    isHidden: false,
    isRequired: false,
    isReadOnly: false,
    computed: undefined,
    suggested: undefined,
    params: undefined,
    clearedChoice: undefined,
    outermostRead: undefined,
    cache: undefined,
  };
  readonly synced: Synced;
  readonly validity: Validity = {
    isValidated: false,
    isDismissed: false,
    showsParseError: false,
    error: undefined,
    check: undefined,
  };

  constructor(id: number, role: Role, node: Node, parent?: FieldState) {
    this.id = id;
    this.parent = parent;
    this.depth = parent ? parent.depth + Number(role !== "branch") : 0;
    this.position = {
      role,
      firstRole: role,
      declared: node,
      key: "",
      formKey: "",
      name: "",
      label: "",
      index: 0,
      isRequired: false,
    };
    this.synced = {
      node,
      round: 0,
      isLeaf: false,
      isRaw: false,
      isClosable: false,
      keyError: undefined,
      children: noChildren,
      members: noChildren,
      known: undefined,
      rows: undefined,
      unknownKeys: noKeys,
      content: undefined,
      payload: undefined,
      hasUserValue: false,
    };
  }

  get role(): Role {
    return this.position.role;
  }

  get key(): string | number {
    return this.position.key;
  }

  get name(): string {
    return this.position.name;
  }

  get node(): Node {
    return this.synced.node;
  }

  get children(): readonly FieldState[] {
    return this.synced.children;
  }

  get isLeaf(): boolean {
    return this.synced.isLeaf;
  }

  get payload(): unknown {
    return this.synced.payload;
  }

  get isRequired(): boolean {
    return this.position.isRequired || this.conditions.isRequired;
  }

  get path(): Path {
    if (!this.parent) return [];
    return this.role === "branch" ? this.parent.path : [...this.parent.path, this.key];
  }

  /** The objects around this field, as expressions see them. */
  get scope(): Scope | undefined {
    const { parent } = this;
    if (!parent) return undefined;
    return parent.node.kind === "object"
      ? { value: parent.synced.content, parent: parent.scope }
      : parent.scope;
  }

  /** This field and those above it, nearest first. */
  get lineage(): FieldState[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  /** The field that draws this one's value: itself, or the branch on screen. */
  get inner(): FieldState {
    const [child] = this.children;
    return child?.role === "branch" ? child.inner : this;
  }

  /** Drops its children and its input's text, for when its value is replaced whole. */
  resetContent(): void {
    const { synced, interaction, conditions } = this;
    if (interaction.parseError !== undefined) interaction.resetCount++;
    synced.known = synced.rows = undefined;
    interaction.branch = interaction.parseError = undefined;
    conditions.refinedNode = conditions.refinedFor = undefined;
    synced.isRaw = interaction.isBranchPicked = false;
  }
}
