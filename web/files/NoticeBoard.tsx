import { RemoveButton } from "../app/IconButton";
import { say } from "../app/words";
import { notices, tell } from "./notices";
import "../styles/files.css";

export function NoticeBoard() {
  return (
    <div role="status">
      {notices.value.length > 0 && (
        <div class="notices">
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long list must scroll by keyboard */}
          <ul tabIndex={0}>
            {notices.value.map((text, index) => (
              <li key={index}>{text}</li>
            ))}
          </ul>
          <RemoveButton label={say("file.dismiss")} onClick={() => tell()} />
        </div>
      )}
    </div>
  );
}
