const php = (code) => `<?php\n${code}\n`;

export const symfonyKernel = (version) => ({
  'src/Kernel.php': php(`namespace App;
    class Kernel extends \\Symfony\\Component\\HttpKernel\\Kernel {
      use \\Symfony\\Bundle\\FrameworkBundle\\Kernel\\MicroKernelTrait;
      function home() {
        return new \\Symfony\\Component\\HttpFoundation\\Response("${version} $this->environment {$_SERVER['GREETING']}");
      }
    }`),
});

/** The least of a Symfony application, on the framework that Debian ships. */
export const symfonyApp = {
  ...symfonyKernel('one'),
  'composer.json': JSON.stringify({
    repositories: [{ 'packagist.org': false }],
    autoload: { 'psr-4': { 'App\\': 'src/' } },
  }),
  '.env': 'APP_ENV=dev\nGREETING=default\n',
  '.env.local': 'GREETING=development\n',
  'config/boot.php':
    php(`foreach (['Bundle/FrameworkBundle', 'Component/Console', 'Component/Dotenv', 'Component/Yaml'] as $part) {
      require_once "Symfony/$part/autoload.php";
    }
    require __DIR__ . '/../vendor/autoload.php';
    (new Symfony\\Component\\Dotenv\\Dotenv)->bootEnv(__DIR__ . '/../.env');
    return new App\\Kernel($_SERVER['APP_ENV'], false);`),
  'bin/console': php(`$kernel = require __DIR__ . '/../config/boot.php';
    (new Symfony\\Bundle\\FrameworkBundle\\Console\\Application($kernel))->run();`),
  'public/index.php': php(`$kernel = require __DIR__ . '/../config/boot.php';
    $kernel->handle(Symfony\\Component\\HttpFoundation\\Request::createFromGlobals())->send();`),
  'config/bundles.php': php(`return [Symfony\\Bundle\\FrameworkBundle\\FrameworkBundle::class => ['all' => true]];`),
  'config/packages/framework.yaml': 'framework: { secret: none, router: { utf8: true } }\n',
  'config/services.yaml': 'services: {}\n',
  'config/routes/home.yaml': 'home: { path: /, controller: "kernel::home" }\n',
};
