/** The Explore tab: a table of contents, and the heading that leads back to it. */
import { ChevronLeft } from "lucide-preact";
import { openPanel, type Panel } from "../state/panel";
import { shows } from "../state/parts";
import { IconButton } from "../ui/Button";
import { Select } from "../ui/controls";
import { topics } from "./panels";

function Topic({ id, title, about, views }: Panel) {
  return (
    <li>
      <h3>
        <button type="button" data-view={id} onClick={() => openPanel(id)}>
          {title}
        </button>
      </h3>
      <p class="muted">{about}</p>
      {views && (
        <p class="views">
          {views.choices.map(({ value, label }) => (
            <button
              key={value}
              class="link"
              type="button"
              data-view={`${id}/${value}`}
              onClick={() => openPanel(id, { chosen: views.chosen, value })}
            >
              {label}
            </button>
          ))}
        </p>
      )}
    </li>
  );
}

function Contents() {
  return (
    <ul class="topics">
      {topics.map((topic) => (
        <Topic key={topic.id} {...topic} />
      ))}
    </ul>
  );
}

export const explore: Panel = {
  id: "explore",
  title: "Explore",
  about: "Other schedules, failure, uncertainty and more",
  order: 0,
  View: Contents,
};

export function TopicHeading({ topic: { id, title, views } }: { topic: Panel }) {
  if (!shows("tabs.explore")) return <h2 class="visually-hidden">{title}</h2>;
  return (
    <div class="topic-heading">
      <IconButton icon={ChevronLeft} label="All topics" onClick={() => openPanel("explore")} />
      <h2>{title}</h2>
      {views && (
        <Select
          label="View"
          value={views.chosen.value}
          choices={views.choices}
          onChange={(value) => openPanel(id, { chosen: views.chosen, value })}
        />
      )}
    </div>
  );
}
