package browsertest

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/kmplab/kmplab/web/internal/browser"
)

const learnRecordAnswers = `window.answers = []; addEventListener("kmplab-answer", (e) => answers.push(e.detail.correct))`

func TestLearnPracticeTable(t *testing.T) {
	p := browser.Open(t, "view=learn&mode=practice&seed=2")
	p.Run(learnRecordAnswers)
	learnLetters(p, ".learn-box b", "CGGCCGGCG")
	for i, answer := range "000112343" {
		p.Type(fmt.Sprint("#learn-entry-", i), string(answer))
	}
	p.Click("#learn-check")
	p.WaitText("#learn-feedback", "CGG is a prefix, but the suffix of that length is GCG")
	p.WaitText("#learn-score", "8 of 9")
	p.Look("learn-practice-table")
	p.Type("#learn-entry-8", "2")
	p.Press(kb.Enter)
	p.WaitText("#learn-score", "All 9 entries are right")
	p.Wait("answers.join() === 'false,true'")

	p.Click("#learn-solution")
	learnLetters(p, ".learn-row.is-text", "CGGCCGGCG")
	p.Wait("document.activeElement.id === 'learn-play'")
	p.Run("history.back()")
	p.WaitText("#learn-score", "All 9 entries are right")
	p.Click("#learn-another")
	p.Wait("location.hash.includes('seed=3') && document.querySelector('#learn-entry-0').value === ''")
}

func TestLearnPracticeShift(t *testing.T) {
	p := browser.Open(t, "view=learn&mode=practice")
	p.Run(learnRecordAnswers)
	p.Click("#learn-exercise-shift")
	p.Type("#learn-seed", "2")
	p.WaitText("#learn-feedback", "TCTAAT has matched")
	p.Click("#learn-slide-3")
	p.WaitText("#learn-feedback", "TCT is a prefix, but the suffix of that length is AAT")
	learnLetters(p, ".is-clash", "TC")
	p.Look("learn-practice-shift")
	for i, slide := range []int{5, 4, 5, 2} {
		if i > 0 {
			p.Click("#learn-next")
		}
		p.WaitText("#learn-main h2", fmt.Sprintf("question %d of 4", i+1))
		p.Click(fmt.Sprint("#learn-slide-", slide))
		p.WaitText("#learn-feedback", "Right")
	}
	p.WaitText("#learn-score", "3 of 4 right at the first try")
	p.Wait("answers.join() === 'false,true,true,true,true'")
}
