import * as vscode from "vscode";

/** Ends the command quietly if the user dismisses the question. */
export async function answerTo<T>(question: Thenable<T | undefined>): Promise<T> {
  const answer = await question;
  if (answer === undefined) throw new vscode.CancellationError();
  return answer;
}
