import { lazy, type ComponentType, type ReactNode } from "react";
import { Localized } from "./Localized.js";

export interface Page {
  /** The first step of the hash. */
  path: string;
  title: string;
  Content: ComponentType;
}

const Shop = lazy(async () => ({ default: (await import("../shop/Shop.js")).Shop }));
const Gallery = lazy(async () => ({ default: (await import("../gallery/Gallery.js")).Gallery }));

function ShopPage(): ReactNode {
  return (
    <Localized className="shop">
      <Shop basePath="/shop" />
    </Localized>
  );
}

function GalleryPage(): ReactNode {
  return (
    <div className="page" data-narrow>
      <header className="page-head">
        <h1>Components</h1>
        <p>Every input in every state. Each also works alone, with no schema and no form.</p>
      </header>
      <Localized className="page-body">
        <Gallery />
      </Localized>
    </div>
  );
}

export const home: Page = {
  path: "",
  title: "Playground",
  Content: lazy(async () => ({ default: (await import("../studio/Studio.js")).Studio })),
};

export const pages: readonly Page[] = [
  home,
  {
    path: "manual",
    title: "Manual",
    Content: lazy(async () => ({ default: (await import("../manual/Manual.js")).Manual })),
  },
  { path: "shop", title: "Shop", Content: ShopPage },
  {
    path: "birdstrikes",
    title: "Real data",
    Content: lazy(async () => ({
      default: (await import("../datasets/Birdstrikes.js")).Birdstrikes,
    })),
  },
  {
    path: "million",
    title: "1M rows",
    Content: lazy(async () => ({ default: (await import("../datasets/Million.js")).Million })),
  },
  { path: "gallery", title: "Gallery", Content: GalleryPage },
];

/** Only the manual links to it. */
const sample: Page = {
  path: "sample",
  title: "Sample",
  Content: lazy(async () => ({ default: (await import("../studio/Sample.js")).Sample })),
};

export function pageAt(hash: string): Page {
  const step = hash.split(/[/?]/)[1];
  return [...pages, sample].find(({ path }) => path === step) ?? home;
}
