import { broadcastLayout } from "../internal/layout/broadcast.ts";
import { checkShape } from "../internal/layout/shape.ts";
import type { View } from "../internal/view.ts";

export function broadcastTo<T>(view: View<T>, shape: unknown): View<T> {
  const layout = broadcastLayout("broadcastTo", view.layout, checkShape("broadcastTo", shape));
  // One write would show in many places.
  return { ...view, layout, writable: false };
}
