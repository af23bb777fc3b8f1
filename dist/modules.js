export const id = 158;
export const ids = [158];
export const modules = {

/***/ 43938:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadModule: () => (/* binding */ loadModule),
/* harmony export */   locate: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var import_meta_resolve__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99581);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33247);





/** Packages are looked for from the user's folder: the Action's own is somewhere else, and has none. */
function locate(specifier, workspace) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workspace, specifier);
    if (/^\.\.?[/\\]/.test(specifier) || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(specifier)) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false })?.isFile())
            return (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(file).href;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`The module ${specifier} is not a file.`, 'Give its path with the extension, relative to the folder Slipway runs in.');
    }
    try {
        return (0,import_meta_resolve__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .h)(specifier, (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, '/')).href);
    }
    catch (error) {
        const remedy = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) ? `For the file, write ./${specifier}.` : 'Install it before Slipway runs.';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`Cannot find the package ${specifier}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`, remedy);
    }
}
async function loadModule(specifier, workspace) {
    const url = locate(specifier, workspace);
    const loaded = await import(/* webpackIgnore: true */ url).catch((error) => {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SlipwayError */ .GQ(`Cannot load the module ${specifier}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    });
    // CommonJS that was compiled from an ES module has its default one level down.
    const main = [loaded.default, loaded.default?.default].find((value) => typeof value === 'function');
    if (main)
        return main;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SlipwayError */ .GQ(`The module ${specifier} exports no function.`, 'Write `export default async function (slipway) { … }`, or assign one to `module.exports`.');
}


/***/ })

};
