import "formtable/styles.css";
import type { ReactNode } from "react";

export const metadata = { title: "Bookings", icons: "data:," };

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body style={{ maxWidth: 800, margin: "2rem auto", fontFamily: "system-ui, sans-serif" }}>
        {children}
      </body>
    </html>
  );
}
