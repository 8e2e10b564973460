package browsertest

import (
	"strings"
	"testing"

	"github.com/kmplab/kmplab/web/internal/browser"
)

func TestLearnLinksAndHistory(t *testing.T) {
	p := browser.Open(t, "view=learn&algorithm=kmp&text=abxabcabcaby&pattern=abcaby&step=9")
	learnAtStep(p, "9")
	p.Click("#learn-forward")
	p.Wait("location.hash.endsWith('step=10')")
	p.Choose("#learn-examples", "worst")
	p.WaitText("#learn-sentence", "Naive search is about to")
	p.Run("history.back()")
	learnAtStep(p, "10")
	p.WaitText("#learn-sentence", "the matched abcab ends with its own prefix ab")
	p.Run("history.forward()")
	p.WaitText("#learn-steps", "of 136")

	p.Run("location.hash = 'view=learn&pattern=100%&step=999'")
	p.WaitText("#link-notice", "“pattern”")
	p.WaitText("#link-notice", "“step”")
	learnLetters(p, ".learn-row.is-pattern", "ACACAGT")
}

func TestLearnTraceAPI(t *testing.T) {
	p := browser.Open(t, "view=learn&mode=race")
	got := browser.Eval[string](p, `return JSON.stringify(await kmplab.trace({text: "déjà déjà", pattern: "éjà"}))`)
	if want := `{"table":[0,0,0],"matches":[1,6],"comparisons":{"preprocess":2,"search":9}}`; got != want {
		t.Errorf("got %s", got)
	}
	for _, call := range []string{`{text: "A", pattern: ""}`, `{algorithm: "quick", pattern: "A"}`, `{text: "A".repeat(10001), pattern: "A"}`} {
		message := p.Rejection("kmplab.trace(" + call + ")")
		if message == "" {
			t.Errorf("%s was accepted", call)
		}
		learnLetters(p, "#learn-refusal", message)
		learnLetters(p, ".learn-row.is-text", "déjà␣déjà")
	}
}

func TestLearnEmbedded(t *testing.T) {
	p := browser.Open(t, "view=learn&embed=1")
	p.Resize(600, 400)
	p.Run(`window.steps = []; addEventListener("kmplab-step", (e) => steps.push(e.detail.step));
		location.hash = "view=learn&embed=1&lock=1&hide=code&play=1&speed=20&from=2&to=4"`)
	p.Wait("steps.join() === '3,4'")
	p.Wait(`!document.querySelector("#learn-code, #learn-text, #learn-examples") && scrollY === 0 && document.activeElement === document.body`)

	long := "&text=" + strings.Repeat("ACACAG", 20) + "&pattern=ACACAGACAT"
	for _, c := range [][2]string{
		{"step=4", "4"}, {"mode=race&step=5", "5"}, {"mode=table&step=6", "6"}, {"mode=definition&step=3", "3"},
		{"step=10" + long, "10"}, {"algorithm=boyer-moore&step=2" + long, "2"},
	} {
		p.Run("location.hash = 'view=learn&embed=1&' + args[0]", c[0])
		learnAtStep(p, c[1])
		p.Wait(`document.querySelector(".learn-transport").getBoundingClientRect().bottom <= 400`)
	}
	p.Click("#learn-setup summary")
	p.Type("#learn-pattern", "GAC")
	learnLetters(p, ".learn-row.is-pattern", "GAC")
}
