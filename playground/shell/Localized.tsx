import { FormtableProvider, type Messages } from "formtable";
import { useEffect, useState, type ReactNode } from "react";
import { useSettings } from "../storage/settings.js";
import { languageOf } from "./languages.js";

/** Gives the library's components the chosen language and zone. The playground stays English. */
export function Localized(props: { className: string; children: ReactNode }): ReactNode {
  const { language: tag, timezone } = useSettings();
  const language = languageOf(tag);
  const [messages, setMessages] = useState<Messages>();

  useEffect(() => {
    let isWanted = true;
    void language.load().then((loaded) => {
      if (isWanted) setMessages(loaded.default);
    });
    return () => {
      isWanted = false;
    };
  }, [language]);

  return (
    <div className={props.className} lang={language.tag} dir={language.dir}>
      <FormtableProvider locale={language.locale} timezone={timezone} messages={messages}>
        {props.children}
      </FormtableProvider>
    </div>
  );
}
