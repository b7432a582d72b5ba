import createCache from "@emotion/cache";
import { CacheProvider } from "@emotion/react";
import { createTheme, ThemeProvider } from "@mui/material/styles";
import useMediaQuery from "@mui/material/useMediaQuery";
import rtlPlugin from "@mui/stylis-plugin-rtl";
import { MuiProvider } from "formtable/mui";
import { useMemo, type ReactNode } from "react";
import { prefixer } from "stylis";
import { languageOf } from "../shell/languages.js";
import { useSettings } from "../storage/settings.js";

const caches = {
  ltr: createCache({ key: "mui" }),
  rtl: createCache({ key: "mui-rtl", stylisPlugins: [prefixer, rtlPlugin] }),
};

/** MUI's default theme, in the playground's font, colour scheme and direction. */
export default function MuiLook({ children }: { children: ReactNode }): ReactNode {
  const settings = useSettings();
  const prefersDark = useMediaQuery("(prefers-color-scheme: dark)", { noSsr: true });
  const systemMode = prefersDark ? "dark" : "light";
  const mode = settings.theme === "auto" ? systemMode : settings.theme;
  const direction = languageOf(settings.language).dir ?? "ltr";
  const theme = useMemo(() => {
    const { fontFamily } = getComputedStyle(document.body);
    return createTheme({ direction, palette: { mode }, typography: { fontFamily } });
  }, [direction, mode]);
  return (
    <CacheProvider value={caches[direction]}>
      <ThemeProvider theme={theme}>
        <MuiProvider>{children}</MuiProvider>
      </ThemeProvider>
    </CacheProvider>
  );
}
