export const id = 717;
export const ids = [717];
export const modules = {

/***/ 63017:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sendEmail: () => (/* binding */ sendEmail)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var nodemailer__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16739);
/* harmony import */ var _abortable_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29040);
/* harmony import */ var _notice_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57029);




async function sendEmail(notice, settings, call, signal) {
    const { port, tls, user, password = '' } = settings;
    const auth = user === undefined ? undefined : { user: call.render(user), pass: call.render(password) };
    if (auth)
        call.reporter.redactor.add(auth.pass);
    // Our own socket, because nodemailer has no other way to give up a send that is under way.
    const socket = new node_net__WEBPACK_IMPORTED_MODULE_0__.Socket();
    const transport = (0,nodemailer__WEBPACK_IMPORTED_MODULE_1__/* .createTransport */ .oO)({
        host: call.render(settings.host),
        port,
        socket,
        auth,
        secure: tls === 'implicit' || (tls === 'auto' && port === 465),
        requireTLS: tls === 'starttls' || (tls === 'auto' && auth !== undefined),
        ignoreTLS: tls === 'none',
        disableFileAccess: true,
        disableUrlAccess: true,
    });
    const links = (0,_notice_js__WEBPACK_IMPORTED_MODULE_2__/* .linksOf */ .hP)(notice).map((link) => link.join(': '));
    const sending = transport.sendMail({
        from: call.render(settings.from),
        to: settings.to.map((address) => call.render(address)),
        subject: (0,_notice_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(notice.text.replace(/\s+/g, ' '), 200),
        text: `${[notice.text, ...(0,_notice_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraphsOf */ .Dq)(notice), links.join('\n')].filter(Boolean).join('\n\n')}\n`,
    });
    try {
        const { rejected } = await (0,_abortable_js__WEBPACK_IMPORTED_MODULE_3__/* .abortable */ .Z)(sending, signal);
        if (rejected.length > 0)
            call.reporter.warn(`The mail server refused the notice for ${rejected.join(', ')}.`);
    }
    finally {
        socket.destroy();
    }
}


/***/ })

};
