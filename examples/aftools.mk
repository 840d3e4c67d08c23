# Pattern rules for a course's own makefile, which includes this file and then names what it wants:
#
#     include aftools.mk
#     all: ends-in-abb.svg ends-in-abb.steps.html
#
# A source is NAME.re, NAME.gr, NAME.txt, NAME.csv, NAME.jff or NAME.yaml. From it:
#
#     NAME.nfa.yaml -> NAME.dfa.yaml -> NAME.min.yaml -> NAME.svg, .png, .pdf, .tikz, .table.txt, .table.md, .min.re, .min.gr
#     NAME.nfa.svg, NAME.dfa.svg, ...    the same pictures and tables of any stage
#     NAME.diagram.svg                   any machine just as it is written
#     NAME.steps.html, .md, .tex, .txt   how NAME.dfa.yaml is minimised;  NAME.dfa.steps.html ... how it is built
#     NAME.cnf.gr, NAME.gnf.gr           from a grammar;                  NAME.cnf.steps.html ... how
#     NAME.sheet.html, NAME.solved.html  from an exercise; also .md, .tex and .pdf
#
# AFTOOLS is the folder of the tools, if they are not on PATH. AFFLAGS goes to every tool, as in AFFLAGS=--lang=es.
# AFSOURCE and AFBUILD are the folders of the sources and of the results, each with its final slash.
# A tool writes its file whole or not at all, so a failure leaves no target behind.

AFTOOLS ?=
AFFLAGS ?=
AFSOURCE ?=
AFBUILD ?=
PDFLATEX ?= pdflatex

af = $(if $(AFTOOLS),$(AFTOOLS)/)$(1) $(AFFLAGS)
af_folder = @mkdir -p $(@D)

.DELETE_ON_ERROR:
# The stages between a source and a picture are kept, so that only what changed is built again.
.SECONDARY:

define af_source_rules
$(AFBUILD)%.nfa.yaml: $(AFSOURCE)%.$(1)
	$$(af_folder)
	$$(call af,$(2)) $$< -o $$@
$(AFBUILD)%.diagram.svg: $(AFSOURCE)%.$(1)
	$$(af_folder)
	$$(call af,afconv) $$< -o $$@
endef
$(eval $(call af_source_rules,re,re2nfa))
$(eval $(call af_source_rules,gr,gr2af))
$(foreach source,txt csv jff yaml,$(eval $(call af_source_rules,$(source),afconv)))

%.dfa.yaml: %.nfa.yaml
	$(call af,nfa2dfa) $< -o $@
%.min.yaml: %.dfa.yaml
	$(call af,dfamin) $< -o $@
%.min.re: %.min.yaml
	$(call af,af2re) $< -o $@
%.min.gr: %.min.yaml
	$(call af,af2gr) $< -o $@

define af_view_rules
%.$(1): %.min.yaml
	$$(call af,afconv) $$< -o $$@
$(foreach stage,nfa dfa min,
%.$(stage).$(1): %.$(stage).yaml
	$$(call af,afconv) $$< -o $$@
)
endef
$(foreach view,svg png pdf tikz table.txt table.md table.tex,$(eval $(call af_view_rules,$(view))))

define af_normal_form_rules
$(AFBUILD)%.$(1).gr: $(AFSOURCE)%.gr
	$$(af_folder)
	$$(call af,cfgnorm) --$(1) $$< -o $$@
$(foreach page,html md tex txt,
$(AFBUILD)%.$(1).steps.$(page): $(AFSOURCE)%.gr
	$$(af_folder)
	$$(call af,cfgnorm) --$(1) $$< --steps-to $$@ >/dev/null
)
endef
$(foreach form,cnf gnf,$(eval $(call af_normal_form_rules,$(form))))

define af_page_rules
%.dfa.steps.$(1): %.nfa.yaml
	$$(call af,nfa2dfa) $$< --steps-to $$@ >/dev/null
%.steps.$(1): %.dfa.yaml
	$$(call af,dfamin) $$< --names C --steps-to $$@ >/dev/null
$(AFBUILD)%.sheet.$(1): $(AFSOURCE)%.yaml
	$$(af_folder)
	$$(call af,afconv) $$< -o $$@
$(AFBUILD)%.solved.$(1): $(AFSOURCE)%.yaml
	$$(af_folder)
	$$(call af,afconv) --solutions $$< -o $$@
endef
$(foreach page,html md tex txt,$(eval $(call af_page_rules,$(page))))

# pdflatex leaves half a file when it fails, so it works in a folder of its own.
define af_pdflatex
rm -rf $@.work && mkdir $@.work
$(PDFLATEX) -interaction=batchmode -halt-on-error -output-directory=$@.work -jobname=page $< >/dev/null || { echo "see $@.work/page.log" >&2; false; }
mv $@.work/page.pdf $@ && rm -r $@.work
endef
%.steps.pdf: %.steps.tex
	$(af_pdflatex)
%.sheet.pdf: %.sheet.tex
	$(af_pdflatex)
%.solved.pdf: %.solved.tex
	$(af_pdflatex)
