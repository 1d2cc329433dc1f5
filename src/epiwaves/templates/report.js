// Each step of the history keeps which sections are unfolded, so that Back and a reload show what was there.
const folds = [...document.querySelectorAll("details")];
const unfolded = () => folds.map((fold) => fold.open);
const unfold = (state) => folds.forEach((fold, index) => (fold.open = state[index]));

function remember() {
  if (String(history.state) !== String(unfolded())) history.replaceState(unfolded(), "");
}

function reveal() {
  const target = document.getElementById(location.hash.slice(1));
  for (let part = target; part; part = part.parentElement) if (part.matches("details")) part.open = true;
  target?.scrollIntoView();
  remember();
}

function arrive() {
  if (history.state?.length === folds.length) unfold(history.state);
  else reveal();
}

let onScreen;
addEventListener("beforeprint", () => {
  onScreen ??= unfolded();
  unfold(folds.map(() => true));
});
addEventListener("afterprint", () => {
  unfold(onScreen);
  onScreen = undefined;
});
addEventListener("toggle", remember, true);
addEventListener("popstate", arrive);
// A link to the present address is no new step, but its target may have been folded away since.
addEventListener("click", (event) => event.target.closest("a")?.href === location.href && reveal());
arrive();
