package dev.oxp.lsp;

import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/**
 * Lets the client's messages through only between {@code initialize} and {@code shutdown}. Outside
 * that time a request is refused, and any notification but {@code exit} is dropped.
 */
final class LifeCycleGate {
  private enum Phase {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  /** Only the thread that reads messages uses it. */
  private Phase phase = Phase.NEW;

  private volatile MessageConsumer toClient = message -> {};

  /** LSP4J calls this for each direction. */
  MessageConsumer wrap(MessageConsumer next) {
    if (!(next instanceof RemoteEndpoint)) {
      toClient = next;
      return next;
    }
    return message -> {
      if (admits(message)) {
        next.consume(message);
      } else if (message instanceof RequestMessage request) {
        ResponseMessage refusal = new ResponseMessage();
        refusal.setRawId(request.getRawId());
        refusal.setError(reason());
        toClient.consume(refusal);
      }
    };
  }

  private boolean admits(Message message) {
    if (message instanceof NotificationMessage notification) {
      return phase == Phase.SERVING || "exit".equals(notification.getMethod());
    }
    if (!(message instanceof RequestMessage request)) {
      return true;
    }
    if (phase != ("initialize".equals(request.getMethod()) ? Phase.NEW : Phase.SERVING)) {
      return false;
    }
    phase = "shutdown".equals(request.getMethod()) ? Phase.SHUT_DOWN : Phase.SERVING;
    return true;
  }

  private ResponseError reason() {
    return switch (phase) {
      case NEW ->
          new ResponseError(ResponseErrorCode.ServerNotInitialized, "Send initialize first.", null);
      case SERVING ->
          new ResponseError(
              ResponseErrorCode.InvalidRequest, "The server is initialized already.", null);
      case SHUT_DOWN ->
          new ResponseError(ResponseErrorCode.InvalidRequest, "The server has shut down.", null);
    };
  }
}
