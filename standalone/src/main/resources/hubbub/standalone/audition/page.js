const VIDEO_DRIFT_SECONDS = 0.15;
const COPIED_MILLISECONDS = 1500;
const SEEK_KEYS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);
const audioOf = (clip) => clip.querySelector("audio");
const sliderOf = (clip) => clip.querySelector("input");
const shownClip = (card) => card.querySelector(".clip:not([hidden])");
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function stopAll() {
  all("audio").forEach((audio) => audio.pause());
}

function play(clip, seconds) {
  const audio = audioOf(clip);
  stopAll();
  audio.currentTime = seconds;
  // A pause while it loads rejects this too. A file that is missing has an event of its own.
  audio.play().catch(() => {});
}

function paint(clip) {
  const audio = audioOf(clip);
  const slider = sliderOf(clip);
  const seconds = audio.ended ? 0 : audio.currentTime;
  slider.value = seconds;
  clip.style.setProperty("--position", seconds / slider.max);
  clip.classList.toggle("started", seconds > 0);
  clip.querySelector(".play").setAttribute("aria-pressed", !audio.paused);
  followWithVideo(clip.querySelector("video"), audio);
}

function followWithVideo(video, audio) {
  if (!video || audio.ended) {
    return;
  }
  if (!video.seeking && Math.abs(video.currentTime - audio.currentTime) > VIDEO_DRIFT_SECONDS) {
    video.currentTime = audio.currentTime;
  }
  if (audio.paused) {
    video.pause();
  } else if (video.paused && !video.ended) {
    video.play().catch(() => {});
  }
}

function animate(clip) {
  paint(clip);
  byId("stop").disabled = all("audio").every((audio) => audio.paused);
  cancelAnimationFrame(Number(clip.dataset.frame));
  if (!audioOf(clip).paused) {
    clip.dataset.frame = requestAnimationFrame(() => animate(clip));
  }
}

function playNext(clip) {
  const cards = all("article:not([hidden])");
  const next = cards[cards.indexOf(clip.closest("article")) + 1];
  if (next && byId("play-on").checked) {
    next.scrollIntoView({ block: "nearest" });
    play(shownClip(next), 0);
  }
}

/** A page on the disk may be denied the clipboard. The command is then left selected. */
async function copyCommand(clip, button) {
  const code = clip.querySelector("code");
  const label = button.dataset.label ?? button.textContent;
  button.dataset.label = label;
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = "Copied";
  } catch {
    getSelection().selectAllChildren(code);
    button.textContent = "Press Ctrl+C";
  }
  setTimeout(() => (button.textContent = label), COPIED_MILLISECONDS);
}

function wireClip(clip) {
  const audio = audioOf(clip);
  const slider = sliderOf(clip);
  const copy = clip.querySelector(".copy");
  clip.querySelector(".play").addEventListener("click", () => {
    if (audio.paused) {
      play(clip, audio.ended ? 0 : audio.currentTime);
    } else {
      audio.pause();
    }
  });
  slider.addEventListener("input", () => play(clip, slider.valueAsNumber));
  slider.addEventListener("keydown", (event) => {
    if (event.key in SEEK_KEYS) {
      event.preventDefault();
      play(clip, Math.max(0, slider.valueAsNumber + SEEK_KEYS[event.key]));
    }
  });
  copy.addEventListener("click", () => copyCommand(clip, copy));
  audio.addEventListener("play", () => {
    // A media key starts a sound without any button of this page.
    all("audio").forEach((other) => other === audio || other.pause());
    animate(clip);
  });
  audio.addEventListener("pause", () => animate(clip));
  audio.addEventListener("ended", () => playNext(clip));
  audio.addEventListener("error", () => {
    audio.pause();
    clip.querySelector(".figures").textContent = `${audio.getAttribute("src")} cannot be played`;
  });
}

/** Goes between Before and After at the same moment of the sound. */
function compare(card, chosen) {
  const earlier = audioOf(shownClip(card));
  const clips = all(".clip", card);
  all(".switch button", card).forEach((button, index) => {
    button.setAttribute("aria-pressed", index === chosen);
    clips[index].hidden = index !== chosen;
  });
  const goesOn = !earlier.paused && earlier.currentTime < sliderOf(clips[chosen]).max;
  play(clips[chosen], goesOn ? earlier.currentTime : 0);
}

function search(text) {
  const words = folded(text).split(/\s+/);
  for (const card of all("article")) {
    const headings = [
      card.closest(".plugin").id,
      card.closest("section").firstElementChild.textContent,
    ];
    const own = all("h4, p", card).map((part) => part.textContent);
    const said = folded([...headings, ...own].join(" "));
    card.hidden = !words.every((word) => said.includes(word));
  }
  for (const section of all("main section")) {
    section.hidden = !section.querySelector("article:not([hidden])");
  }
  byId("nothing").hidden = all("article:not([hidden])").length > 0;
}

all(".clip").forEach(wireClip);
for (const card of all("article")) {
  all(".switch button", card).forEach((button, index) => {
    button.addEventListener("click", () => compare(card, index));
  });
}
byId("search").addEventListener("input", (event) => search(event.target.value));
byId("stop").addEventListener("click", stopAll);
addEventListener("keydown", (event) => event.key === "Escape" && stopAll());
