# Required: database, oidc, and either ingress or publicUrl. The ci folder has complete examples.
# The chart creates no Secret. docs/configuration.md explains the settings that these values become.

image:
  repository: tacit
  # The chart's appVersion when empty. A digest wins over a tag.
  tag: ""
  digest: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# Ignored with autoscaling.
replicas: 2
# How an upgrade replaces the pods: RollingUpdate, or Recreate, which stops them all first. When empty, it is
# Recreate if the image changes, since two releases cannot share a database. Tools that apply the output of
# helm template, such as Argo CD, cannot see the installed image: with them, set Recreate for a new release.
updateStrategy: ""

# The address in people's browsers, with no path. Taken from the ingress when empty.
publicUrl: ""
# The addresses or networks of the ingress controller, so that the audit trail names the real client.
trustedProxies: []

database:
  # jdbc:postgresql://host:5432/database, with no user or password.
  url: ""
  existingSecret: ""
  userKey: username
  passwordKey: password
  # For each replica.
  poolSize: 25

oidc:
  # The Keycloak realm as the pods reach it: https://host/realms/tacit
  url: ""
  clientId: tacit
  existingSecret: ""
  clientSecretKey: client-secret

# The hospital's certificate authorities as PEM, in a ConfigMap or a Secret. They are trusted for
# Keycloak, the webhook, the query, and a database URL with sslmode=verify-ca or verify-full.
ca:
  existingConfigMap: ""
  existingSecret: ""
  key: ca.crt

# Protocol files, read at each start: a ConfigMap of your own, or file names with their text.
protocols:
  existingConfigMap: ""
  files: {}

service:
  type: ClusterIP
  port: 80
  annotations: {}

ingress:
  enabled: false
  className: ""
  host: ""
  annotations: {}
  tls:
    enabled: true
    # The controller's default certificate is used when empty.
    existingSecret: ""

dicom:
  aeTitle: TACIT
  # Calling AE titles. Any is accepted when empty.
  allowedCallers: []
  maxAssociations: 32
  idleTimeout: 60s
  tls:
    # A Secret with tls.crt and tls.key. The port speaks plain DICOM when empty.
    existingSecret: ""
    # Accept only senders whose certificate comes from ca.crt in that Secret.
    requireClientCertificate: false
  service:
    # A planning system outside the cluster needs LoadBalancer or NodePort.
    type: ClusterIP
    port: 11112
    # Chosen by Kubernetes when 0.
    nodePort: 0
    annotations: {}
    loadBalancerSourceRanges: []
    # Local keeps the sender's address, which networkPolicy.dicomFrom needs.
    externalTrafficPolicy: Local

# A watched folder, mounted read-only. Several replicas need ReadOnlyMany or ReadWriteMany.
watch:
  existingClaim: ""
  subPath: ""
  settle: 5s

# Scheduled query and retrieve, off without a host. The peer sends to the DICOM Service.
query:
  host: ""
  port: 104
  aeTitle: ""
  every: 5m
  lookBackDays: 30
  tls: false

# The DICOM node that gets a PDF report on each decision, off without a host.
report:
  host: ""
  port: 104
  aeTitle: ""
  tls: false

webhook:
  url: ""
  existingSecret: ""
  secretKey: webhook-secret

learning:
  # A Quartz schedule in timeZone, or off.
  cron: "0 0 2 * * ?"
  requireApproval: false
  optimism: 0.5

timeZone: UTC
# Keeps a reduced copy of each CT that is sent, at most 10 MB a plan, to show under the dose.
keepCt: false

# Calculations at once in each replica.
workers: 2
javaOptions: -XX:MaxRAMPercentage=70 -XX:+ExitOnOutOfMemoryError

logs:
  format: json
  level: info

metrics:
  # The bearer token for /q/metrics, of at least 16 characters.
  existingSecret: ""
  tokenKey: metrics-token
  # These two need the Prometheus Operator.
  serviceMonitor:
    enabled: false
    interval: 30s
    labels: {}
  # The alerts of files/alerts.yaml.
  prometheusRule:
    enabled: false
    labels: {}

resources:
  requests:
    cpu: 500m
    memory: 2Gi
  limits:
    memory: 2Gi

# /tmp, which holds uploads and large objects while they arrive.
temporarySpace: 8Gi

probes:
  # Five minutes, for a migration of the schema.
  startup: {periodSeconds: 5, timeoutSeconds: 5, failureThreshold: 60}
  liveness: {periodSeconds: 20, timeoutSeconds: 10, failureThreshold: 3}
  readiness: {periodSeconds: 10, timeoutSeconds: 5, failureThreshold: 2}

# Tacit takes up to 90 s to finish what is under way, after 5 s for the Services to let go of it.
terminationGracePeriodSeconds: 100

# The "restricted" Pod Security Standard. Where the cluster assigns the IDs, set the two to null.
# There is no fsGroup, which would change the owner of a watched share; use supplementalGroups.
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  seccompProfile:
    type: RuntimeDefault
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities:
    drop: [ALL]

networkPolicy:
  enabled: true
  # NetworkPolicy peers that may reach each port. Anyone may when a list is empty.
  httpFrom: []
  dicomFrom: []
  # NetworkPolicy egress rules. Once there is one, all else but DNS (ports 53 and 5353) is denied.
  egress: []

podDisruptionBudget:
  enabled: true
  maxUnavailable: 1

autoscaling:
  enabled: false
  minReplicas: 2
  maxReplicas: 4
  targetCpuPercent: 80

podAnnotations: {}
podLabels: {}
nodeSelector: {}
tolerations: []
affinity: {}
# Replicas prefer different nodes when empty.
topologySpreadConstraints: []
priorityClassName: ""
serviceAccountName: ""
extraEnv: []
extraVolumes: []
extraVolumeMounts: []
fullnameOverride: ""
