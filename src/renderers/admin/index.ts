export { AdminProvider, type AdminProviderProps } from "./AdminProvider.js";
export { useList, type ListState } from "./list/useList.js";
export { ConflictDialog } from "./record/ConflictDialog.js";
export { useCreate, type CreateState } from "./record/useCreate.js";
export { useDelete, useFlushDeletes } from "./record/useDelete.js";
export { useEdit, type EditState } from "./record/useEdit.js";
export { useShow, type RecordState } from "./record/useRecord.js";
export {
  defineResource,
  type InferRecord,
  type TypedResource,
} from "./resources/defineResource.js";
export type { AdminAction, RecordScope, Resource } from "./resources/resource.js";
export { AdminLink } from "./routing/Link.js";
export type { Scope } from "./routing/routes.js";
export type { AdminRouter } from "./routing/useRouter.js";
export { SchemaAdmin, type SchemaAdminProps } from "./SchemaAdmin.js";
export { CreateScreen } from "./screens/CreateScreen.js";
export { CurrentScreen } from "./screens/CurrentScreen.js";
export { EditScreen } from "./screens/EditScreen.js";
export { ListScreen } from "./screens/ListScreen.js";
export { ShowScreen } from "./screens/ShowScreen.js";
export type { ActionContext, ActionResult, CustomAction } from "./actions/CustomAction.js";
export type { AdminAuth } from "./auth/AuthStore.js";
export { useAuth } from "./auth/useAuth.js";
export { useConfirm } from "./hooks/useConfirm.js";
export { useNotify } from "./hooks/useNotify.js";
export { useAggregate, useRecords } from "./hooks/useRecords.js";
export { useRefresh } from "./hooks/useRefresh.js";
export { useWrite } from "./hooks/useWrite.js";
export type { AdminPage } from "./routing/pages.js";
export type { View } from "./views/storedViews.js";
