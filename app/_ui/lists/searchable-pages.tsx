"use client";

import { type ReactNode, useMemo, useState } from "react";
import { fold, matcherFor } from "@/lib/common/search";
import { Field } from "../forms/field";
import { PageButtons } from "./page-buttons";

const PAGE_SIZE = 50;

interface SearchablePagesProps<Item> {
  items: readonly Item[];
  /** Labels the search box. */
  label: string;
  /** Keep it out of the component, or every render folds every text again. */
  textOf: (item: Item) => string;
  children: (page: Item[], found: Item[]) => ReactNode;
}

/** Searches and pages, in the browser, a list that the page holds whole. A short list shows as it is. */
export function SearchablePages<Item>({
  items,
  label,
  textOf,
  children,
}: SearchablePagesProps<Item>): ReactNode {
  const [search, setSearch] = useState("");
  const [chosenPage, setPage] = useState(0);
  const texts = useMemo(() => items.map((item) => fold(textOf(item))), [items, textOf]);
  const matches = matcherFor(search);
  const found = items.filter((_, index) => matches(texts[index] ?? ""));
  const pages = Math.ceil(found.length / PAGE_SIZE);
  const page = Math.min(chosenPage, Math.max(0, pages - 1));
  return (
    <>
      {items.length > PAGE_SIZE && (
        <Field
          name="search"
          type="search"
          label={label}
          hint={<span role="status">{found.length.toLocaleString("en")} found</span>}
          value={search}
          onChange={(event) => {
            setSearch(event.target.value);
            setPage(0);
          }}
          // Inside a form, Enter would submit it.
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
      )}
      <PageButtons label="Pages" page={page} lastPage={pages - 1} onTurn={setPage}>
        Page {page + 1} of {pages}
      </PageButtons>
      {children(found.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE), found)}
    </>
  );
}
