import {
  type Announcements,
  type CollisionDetection,
  DndContext,
  DragOverlay,
  type Over,
  PointerSensor,
  useDndContext,
  useDraggable,
  useDroppable,
  useSensor,
  useSensors,
} from "@dnd-kit/core";
import { type ReactNode, useId } from "react";
import type { Item } from "../items";
import { PILE_LABELS, type Place } from "../places";

const SENSOR = { activationConstraint: { distance: 4 } };
/** How far a gap reaches into the ties beside it, in pixels, so that a thumb can hit it. */
const GAP_REACH = 10;

// The form announces every move, however it was made.
const silent = (): undefined => undefined;
const SILENCE: Announcements = {
  onDragStart: silent,
  onDragOver: silent,
  onDragEnd: silent,
  onDragCancel: silent,
};

function placeOf(target: Pick<Over, "data">): Place {
  return target.data.current as Place;
}

/** By height alone, so that a thumb may stay at the edge of the screen. */
const nearestPlace: CollisionDetection = ({
  pointerCoordinates: pointer,
  droppableContainers,
  droppableRects,
}) =>
  droppableContainers
    .flatMap((target) => {
      const rect = droppableRects.get(target.id);
      if (!rect || !pointer) return [];
      const distance = Math.max(0, rect.top - pointer.y, pointer.y - rect.bottom);
      return { id: target.id, distance: placeOf(target).tied ? distance : distance - GAP_REACH };
    })
    .sort((one, other) => one.distance - other.distance);

function Carried(): ReactNode {
  const { active, over } = useDndContext();
  const place = over && placeOf(over);
  return (
    <div className="bg-ink text-page ms-12 w-max max-w-60 -translate-y-8 rounded-xl px-3 py-1.5 shadow-lg">
      <bdi className="block truncate font-medium">{(active?.data.current as Item | undefined)?.name}</bdi>
      {place && (
        <span className="text-sm">
          {PILE_LABELS[place.pile]}: {place.tied ? "tie with these" : "on its own"}
        </span>
      )}
    </div>
  );
}

export function DragArea({
  onDrop,
  children,
}: {
  onDrop: (id: string, place: Place) => void;
  children: ReactNode;
}): ReactNode {
  return (
    <DndContext
      id={useId()}
      sensors={useSensors(useSensor(PointerSensor, SENSOR))}
      collisionDetection={nearestPlace}
      accessibility={{ announcements: SILENCE }}
      onDragEnd={({ active, over }) => over && onDrop(String(active.id), placeOf(over))}
    >
      {children}
      <DragOverlay dropAnimation={null} className="cursor-grabbing">
        <Carried />
      </DragOverlay>
    </DndContext>
  );
}

/** Only this starts a drag, so the rest of the row scrolls the page. The arrows serve those who use no pointer. */
export function DragHandle({ item }: { item: Item }): ReactNode {
  const { setNodeRef, listeners, isDragging } = useDraggable({ id: item.id, data: item });
  return (
    <span
      ref={setNodeRef}
      {...listeners}
      aria-hidden
      data-handle={isDragging ? "held" : "free"}
      className="text-muted flex w-11 shrink-0 cursor-grab touch-none items-center justify-center self-stretch select-none"
    >
      <svg viewBox="0 0 12 18" className="h-4.5 stroke-current" strokeWidth={3} strokeLinecap="round">
        <path d="M3 3h0M9 3h0M3 9h0M9 9h0M3 15h0M9 15h0" />
      </svg>
    </span>
  );
}

function usePlace(place: Place): ReturnType<typeof useDroppable> {
  return useDroppable({ id: `${place.pile}/${place.tier}/${place.tied}`, data: place });
}

export function Tie({ pile, tier, children }: Omit<Place, "tied"> & { children: ReactNode }): ReactNode {
  const { setNodeRef, isOver } = usePlace({ pile, tier, tied: true });
  return (
    <ul
      ref={setNodeRef}
      aria-label={`Place ${tier + 1}`}
      className={`bg-card rounded-2xl border ${isOver ? "border-accent ring-accent ring-2" : "border-line"}`}
    >
      {children}
    </ul>
  );
}

/** The space above a tie. */
export function Gap({ pile, tier }: Omit<Place, "tied">): ReactNode {
  const { setNodeRef, isOver } = usePlace({ pile, tier, tied: false });
  return (
    <div ref={setNodeRef} className="flex h-3.5 items-center">
      {isOver && <div className="bg-accent h-1 w-full rounded-full" />}
    </div>
  );
}

export function EmptyPile({ pile, children }: Pick<Place, "pile"> & { children: ReactNode }): ReactNode {
  const { setNodeRef, isOver } = usePlace({ pile, tier: 0, tied: false });
  return (
    <p
      ref={setNodeRef}
      className={`hint my-3.5 rounded-2xl border border-dashed p-4 text-center ${isOver ? "border-accent bg-accent-soft" : "border-edge"}`}
    >
      {children}
    </p>
  );
}
