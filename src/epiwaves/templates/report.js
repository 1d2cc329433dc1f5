// Each step of the history keeps which sections are unfolded and how far the page is scrolled, so that Back and a
// reload show what was there. A browser would scroll before the sections have unfolded.
history.scrollRestoration = "manual";
const folds = [...document.querySelectorAll("details")];
const unfolded = () => folds.map((fold) => fold.open);
const unfold = (open) => folds.forEach((fold, index) => (fold.open = open[index]));
let timer, beforePrinting;

function remember() {
  clearTimeout(timer);
  if (!beforePrinting) history.replaceState({ open: unfolded(), top: scrollY, width: innerWidth }, "");
}

function rememberSoon() {
  clearTimeout(timer);
  timer = setTimeout(remember, 100);
}

function reveal() {
  const target = document.getElementById(location.hash.slice(1));
  for (let part = target; part; part = part.parentElement) if (part.matches("details")) part.open = true;
  target?.scrollIntoView();
  remember();
}

function arrive() {
  const { open, top, width } = history.state ?? {};
  if (open?.length !== folds.length || width !== innerWidth) return reveal();
  unfold(open);
  // By the next frame the address has also shown or hidden its list of claims.
  requestAnimationFrame(() => scrollTo(0, top));
}

addEventListener("beforeprint", () => {
  beforePrinting ??= unfolded();
  unfold(folds.map(() => true));
});
addEventListener("afterprint", () => {
  unfold(beforePrinting);
  beforePrinting = undefined;
});
addEventListener("click", (event) => {
  // A link to the present address is no new step, but its target may have been folded away since.
  if (event.target.closest("a")?.href === location.href) reveal();
  else remember();
});
addEventListener("toggle", rememberSoon, true);
addEventListener("scroll", rememberSoon);
addEventListener("popstate", arrive);
arrive();
