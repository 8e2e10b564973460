package browsertest

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/kmplab/kmplab/web/internal/browser"
	"github.com/kmplab/kmplab/web/internal/site"
)

// embedCourse opens a page on another site than the app's. APP in its body stands for the app's
// address. It gathers the embeds' events in `events`, and has $ for getElementById.
func embedCourse(p *browser.Page, app, body string) {
	p.T.Helper()
	page := `<!doctype html><meta charset="utf-8"><title>Course</title><script>
		const events = [], $ = (id) => document.getElementById(id);
		for (const name of ["step", "result", "answer"]) addEventListener("kmplab-" + name, (e) => events.push({name, id: e.target.id, ...e.detail}));
		</script><body>` + strings.ReplaceAll(body, "APP", app)
	p.Visit(browser.OtherSite(browser.NewHost(p.T).Publish("", site.Files{"index.html": []byte(page)})))
}

const embedScript = `<script src="APPembed.js"></script>`

func TestEmbedElementHasTheAPI(t *testing.T) {
	for name, sandbox := range map[string]string{"cross-origin": "", "sandboxed": `sandbox="allow-scripts"`} {
		t.Run(name, func(t *testing.T) {
			_, app := hostSite(t)
			p := browser.NewPage(t)
			embedCourse(p, app, embedScript+embedScript+`<kmp-lab id="lab" view="search" `+sandbox+`></kmp-lab>`)
			got := browser.Eval[string](p, `const lab = $("lab");
				const loaded = await lab.load(new File([">one\nTTGAATTCAA\n"], "mine.fa"));
				const [record] = await lab.records(0, 1);
				const {total} = await lab.search({patterns: ["GAATTC"]});
				const [hit] = await lab.hits(0, 1);
				const bed = await (await lab.export("bed")).text();
				const {matches} = await lab.trace({algorithm: "kmp", text: "ATATA", pattern: "ATA"});
				await lab.cancel();
				return [loaded.totalLength, record.id, total, hit.start, bed.split("\t", 3), matches].join(" ")`)
			if want := "10 one 2 3 one,2,8 0,2"; got != want {
				t.Errorf("got %q, want %q", got, want)
			}
			p.Wait("events.some((e) => e.name === 'result' && e.id === 'lab' && e.total === 2)")
			if refusal := p.Rejection(`$("lab").trace({algorithm: "kmp", text: "A", pattern: ""})`); !strings.Contains(refusal, "pattern") {
				t.Errorf("an empty pattern gave %q", refusal)
			}
			if refusal := p.Rejection(`$("lab").search(() => {})`); !strings.Contains(refusal, "plain data") {
				t.Errorf("a function gave %q", refusal)
			}
			if origin := browser.Eval[string](p.Frame("embed=1"), "return origin"); (origin == "null") != (sandbox != "") {
				t.Errorf("the frame's origin is %s", origin)
			}
		})
	}
}

func TestEmbedsLeaveEachOtherAndTheHostAlone(t *testing.T) {
	host, app := hostSite(t)
	p := browser.NewPage(t)
	embedCourse(p, app, embedScript+`<input id="notes" autofocus>
		<kmp-lab id="a" view="learn" text="AAAB" pattern="AAB" hide="code,about,table"></kmp-lab>
		<kmp-lab id="b" view="learn" text="CCCCCCCD" pattern="CCD" play speed="20" from="2" to="5" theme="dark"></kmp-lab>
		<div style="height: 5000px"></div>
		<kmp-lab id="far" view="learn" mode="practice" exercise="shift"></kmp-lab>`)
	entries := browser.Eval[int](p, "return history.length")
	p.Wait("events.some((e) => e.id === 'b' && e.name === 'step' && e.step === 5)")
	a, b := p.Frame("AAAB"), p.Frame("CCCD")
	p.Wait("document.activeElement.id === 'notes' && scrollY === 0 && !$('far').shadowRoot.querySelector('iframe')")
	if browser.Eval[bool](p, "return events.some((e) => e.name === 'step' && (e.id === 'b' ? e.step < 2 || e.step > 5 : e.step > 0))") {
		t.Error("a step was taken outside b's range, or in a")
	}
	b.Wait("getComputedStyle(document.documentElement).colorScheme === 'dark' && !document.querySelector('.page-header')")
	a.Wait("!document.querySelector('#learn-code') && innerHeight === Math.ceil(document.body.getBoundingClientRect().height)")

	a.Click("#learn-forward")
	p.Wait("events.some((e) => e.id === 'a' && e.name === 'step' && e.step === 1)")
	short := browser.Eval[int](p, "return $('a').offsetHeight")
	p.Run(`$("a").removeAttribute("hide"); $("a").setAttribute("text", "AABAAB")`)
	p.Wait("events.some((e) => e.id === 'a' && String(e.matches) === '0,3') && $('a').offsetHeight > args[0]", short)
	p.Run(`$("a").setAttribute("hide", "code,about,table")`)
	p.Wait("$('a').offsetHeight === args[0]", short)

	p.Run("$('far').scrollIntoView()")
	p.Frame("practice").Click("#learn-slide-1")
	p.Wait("events.some((e) => e.id === 'far' && e.name === 'answer' && typeof e.correct === 'boolean')")
	if slices.ContainsFunc(host.Sent(), func(file browser.Transfer) bool { return strings.HasPrefix(file.Name, "engine") && !file.Precache }) {
		t.Error("a lesson fetched the engine")
	}
	p.Run("await $('a').search({patterns: ['GAATTC']})") // another view
	if now := browser.Eval[int](p, "return history.length"); now != entries {
		t.Errorf("the host's history grew from %d to %d", entries, now)
	}
}

func TestEmbedListensToItsOwnFrameOnly(t *testing.T) {
	p := browser.NewPage(t)
	embedCourse(p, browser.URL, embedScript+`<script>addEventListener("message", (e) => window.line ??= e.ports[0])</script>
		<kmp-lab id="lab" view="learn" text="AAAB" pattern="AAB"></kmp-lab>`)
	p.Run("await $('lab').ready")
	p.Run(`const {port1, port2} = new MessageChannel();
		postMessage("kmplab-hello", "*", [port2]);
		port1.postMessage({type: "event", name: "answer", detail: {}});
		$("lab").shadowRoot.querySelector("iframe").contentWindow.postMessage({type: "open", link: "view=compare"}, "*");
		for (const nonsense of [null, "open", {type: "open", link: 5}, {type: "call", id: 9, method: "constructor", args: []}, {type: "call", id: 9, method: "hits"}]) {
			line.postMessage(nonsense);
		}`)
	if got := browser.Eval[[]int](p, `return (await $("lab").trace({algorithm: "kmp", text: "AA", pattern: "A"})).matches`); !slices.Equal(got, []int{0, 1}) {
		t.Errorf("afterwards the element found %v", got)
	}
	p.Run(`for (const data of [null, {type: "height", height: "tall"}, {type: "event", name: "click"}, {type: "reply"}]) line.onmessage({data})`)
	if browser.Eval[bool](p, "return events.some((e) => e.name === 'answer' || e.view === 'compare')") {
		t.Error("a message from another window was taken")
	}
}

func TestEmbedWorksWithStorageBlocked(t *testing.T) {
	p := browser.NewPage(t)
	p.BeforeScripts(`const refuse = () => { throw new DOMException("blocked", "SecurityError") };
		for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) Object.defineProperty(window, name, {get: refuse, configurable: true});
		if (isSecureContext) {
			navigator.serviceWorker.register = async () => { window.refused = true; refuse() };
			navigator.locks.request = async () => refuse();
		}`)
	p.Load(browser.URL + "#view=search&embed=1")
	p.WaitText("#loaded", "48,502 bases")
	p.Wait("window.refused")
	p.Settle()
}

func TestEmbedSaysWhenItCannotLoad(t *testing.T) {
	p := browser.NewPage(t)
	app := browser.NewHost(t).Publish("", site.Files{"embed.js": browser.SiteFiles(t)["embed.js"]})
	embedCourse(p, app, embedScript+`<kmp-lab id="lab" view="learn"></kmp-lab>`)
	if refusal := p.Rejection("$('lab').ready"); !strings.Contains(refusal, "could not be loaded from "+app) {
		t.Errorf("ready gave %q", refusal)
	}
	p.Wait("$('lab').shadowRoot.querySelector('p').checkVisibility()")
}

func TestEmbedSurvivesBeingMoved(t *testing.T) {
	p := browser.NewPage(t)
	embedCourse(p, browser.URL, embedScript+`<kmp-lab id="lab" view="learn"></kmp-lab>`)
	const trace = `$("lab").trace({algorithm: "kmp", text: "AA", pattern: "A"})`
	if refusal := p.Rejection(`[` + trace + `, document.body.append($("lab"))][0]`); !strings.Contains(refusal, "removed") {
		t.Errorf("a call under way gave %q", refusal)
	}
	p.Run("await " + trace)
}

func TestEmbedLessonPage(t *testing.T) {
	p := browser.NewPage(t)
	p.Visit(browser.URL + "lesson.html")
	p.Run(`for (const lab of document.querySelectorAll("kmp-lab")) {
			await lab.ready;
			const notice = lab.shadowRoot.querySelector("iframe").contentDocument.querySelector("#link-notice, .error");
			if (notice) throw new Error(lab.title + ": " + notice.textContent);
		}
		const exercise = document.querySelector("#exercise").shadowRoot.querySelector("iframe").contentDocument;
		for (const entry of exercise.querySelectorAll("#learn-main input")) {
			entry.value = "0";
			entry.dispatchEvent(new Event("input"));
		}
		exercise.querySelector("#learn-check").click()`)
	p.WaitText("#score", "Right answers: 0 of 1.")
	p.Look("lesson")
	p.Wait(`[...document.querySelectorAll("kmp-lab")].every((lab) =>
		lab.offsetHeight === Math.ceil(lab.shadowRoot.querySelector("iframe").contentDocument.body.getBoundingClientRect().height))`)
}

func TestEmbedTheSingleFileInASandbox(t *testing.T) {
	p := browser.NewPage(t)
	single, err := os.ReadFile(strings.TrimPrefix(singleFileURL(), "file://"))
	p.Check(err)
	uploads := browser.NewHost(t).Publish("uploads/", site.Files{"kmplab.html": single})
	embedCourse(p, uploads, `<iframe sandbox="allow-scripts" width="600" height="400" src="APPkmplab.html#view=search&pattern=GGATCC&embed=1"></iframe>`)
	p.Frame("kmplab.html").WaitText("#total", "10 hits")
}
