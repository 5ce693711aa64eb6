package org.trophos.ui.editors;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.trophos.core.internal.editing.Proposal;
import org.trophos.core.internal.editing.QuickFixes;
import org.trophos.model.language.Edit;

/** Offers completions and quick fixes. */
@NonNullByDefault({})
record Assist(SourceEditor editor) implements IContentAssistProcessor, IQuickAssistProcessor {
  private static ICompletionProposal[] offered(
      Stream<Proposal> proposals, boolean movesCaret, int caret) {
    return proposals
        .map(
            one -> {
              Edit edit = one.edit();
              // A fix elsewhere leaves the caret at its place in the text.
              int position =
                  movesCaret || caret >= edit.start() && caret <= edit.end()
                      ? edit.text().length()
                      : caret
                          - edit.start()
                          + (caret > edit.end()
                              ? edit.text().length() - (edit.end() - edit.start())
                              : 0);
              return new CompletionProposal(
                  edit.text(),
                  edit.start(),
                  edit.end() - edit.start(),
                  Math.max(0, position),
                  null,
                  one.label(),
                  null,
                  one.help().isEmpty() ? null : one.help());
            })
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return offered(
        editor.language.completions(editor.path(), viewer.getDocument().get(), offset).stream(),
        true,
        offset);
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    String text = context.getSourceViewer().getDocument().get();
    return offered(
        editor.problems.near(text, context.getOffset()).stream()
            .flatMap(
                problem -> QuickFixes.of(text, problem, editor instanceof ModelEditor).stream())
            .distinct(),
        false,
        context.getOffset());
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[] {'\\'};
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return !annotation.isMarkedDeleted();
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
