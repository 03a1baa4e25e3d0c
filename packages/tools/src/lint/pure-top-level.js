const DEFERRED = /^(Arrow)?Function|^PropertyDefinition$/;

/**
 * A package is built into one file, so a bundler keeps every call that runs at import, with all
 * that it refers to, unless the call is marked as pure. That goes for calls among its arguments too.
 */
export const pureTopLevel = {
  meta: {
    type: "problem",
    fixable: "code",
    messages: {
      unmarked: "Mark a call that runs at import with /*#__PURE__*/.",
      effect: "Nothing may happen at import: move this into a function.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      "CallExpression, NewExpression"(node) {
        const ancestors = sourceCode.getAncestors(node);
        if (ancestors.some(({ type }) => DEFERRED.test(type))) return;
        if (!ancestors.some(({ type }) => type === "VariableDeclarator")) return;
        if (sourceCode.getCommentsBefore(node).some(({ value }) => /[#@]__PURE__/.test(value)))
          return;
        context.report({
          node,
          messageId: "unmarked",
          fix: (fixer) => fixer.insertTextBefore(node, "/*#__PURE__*/ "),
        });
      },
      "Program > :matches(ExpressionStatement, IfStatement, TryStatement, ForStatement, ForOfStatement, WhileStatement)"(
        node,
      ) {
        context.report({ node, messageId: "effect" });
      },
    };
  },
};
